import type { Term } from "../../engine/terms/term.js";
import type { Expr } from "../rewriting/expr.js";
import type { Rewriter } from "../rewriting/rewriter.js";

/** Whether a term is a replacement that has no view, and is defined by `unfoldReplacement`. */
export function isRecursiveReplacement({ operator }: Expr): boolean {
  return operator === "str.replace_all" || operator === "str.replace_re" || operator === "str.replace_re_all";
}

/** The text before the first occurrence of `part`, and the text after it. */
function aroundFirst(make: Rewriter, text: Expr, part: Expr): [before: Expr, after: Expr] {
  const index = make.apply("str.indexof", [text, part, make.literal(0n)]);
  return [make.substring(text, 0n, index), make.substring(text, make.plus(index, make.length(part)))];
}

/** `str.replace`, by way of `str.indexof`. */
export function replacedView(make: Rewriter, { operands: [text, part, replacement] }: Expr): Expr {
  const [before, after] = aroundFirst(make, text, part);
  return make.ite(make.contains(text, part), make.concat([before, replacement, after]), text);
}

function nonEmpty({ store }: Rewriter, language: Term): Term {
  return language.nullable ? store.intersection([language, store.loop(store.any, 1, Infinity)]) : language;
}

/** The matches of a regex that are replaced: none is empty, and none has a shorter one as a prefix. */
function shortestMatches(make: Rewriter, language: Term): Term {
  const [{ store }, matches] = [make, nonEmpty(make, language)];
  return store.intersection([matches, store.complement(store.concat(matches, nonEmpty(make, store.all)))]);
}

/** That a replacement by `str.replace_all`, `str.replace_re` or `str.replace_re_all` finds something to replace. */
function hasMatch(make: Rewriter, { operands: [text, pattern] }: Expr): Expr | undefined {
  const { store } = make;
  if (pattern.sort === "String") return make.and(make.below(0n, make.length(pattern)), make.contains(text, pattern));
  const { language } = pattern;
  if (language === undefined) return undefined;
  return make.member(text, store.concat(store.all, store.concat(nonEmpty(make, language), store.all)));
}

/** Without a match nothing changes. Each match of a fixed length changes the length by as much. */
export function replacementAxiom(make: Rewriter, result: Expr): Expr | undefined {
  const [text, pattern, replacement] = result.operands;
  const isFound = hasMatch(make, result);
  if (isFound === undefined) return undefined;
  const facts = [make.contains(result, replacement)];
  const growth = pattern.sort === "String" ? make.minus(make.length(replacement), make.length(pattern)) : undefined;
  if (growth?.isLiteral && pattern.min === pattern.max) {
    const count = make.variable("Int");
    facts.push(
      make.below(0n, count),
      make.atMost(make.sum([count], [pattern.min as bigint]), make.length(text)),
      make.equal(make.length(result), make.sum([make.length(text), count], [1n, growth.offset])),
    );
  }
  return make.ite(isFound, make.all(facts), make.equal(result, text));
}

/** One step of a replacement, with the same function of what is left. A regex must have no variable. */
export function unfoldReplacement(make: Rewriter, result: Expr): Expr {
  const [text, pattern, replacement] = result.operands;
  const isFound = hasMatch(make, result) as Expr;
  const again = (rest: Expr): Expr => make.apply(result.operator, [rest, pattern, replacement]);
  const gives = (...parts: Expr[]): Expr => make.equal(result, make.concat(parts));
  if (pattern.language === undefined) {
    const [before, after] = aroundFirst(make, text, pattern);
    return make.implies(isFound, gives(before, replacement, again(after)));
  }
  const matches = shortestMatches(make, pattern.language);
  const [match, rest] = [make.variable("String"), make.variable("String")];
  const startsWithMatch = make.member(text, make.store.concat(matches, make.store.all));
  const step = make.ite(
    startsWithMatch,
    make.and(
      make.member(match, matches),
      gives(replacement, result.operator === "str.replace_re" ? rest : again(rest)),
    ),
    make.and(make.equal(make.length(match), 1n), gives(match, again(rest))),
  );
  return make.implies(isFound, make.and(make.equal(text, make.concat([match, rest])), step));
}
