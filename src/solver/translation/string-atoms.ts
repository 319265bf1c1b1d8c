import { MAX_SMT_CHARACTER } from "../../core/characters.js";
import { step } from "../../engine/derivatives/step.js";
import { reverse } from "../../engine/terms/reverse.js";
import type { TermStore } from "../../engine/terms/store.js";
import { type Term, TermNode } from "../../engine/terms/term.js";
import { chargeString, prependString } from "../../smt/script/operations.js";
import type { Operator } from "../../smt/script/script-term.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Formula, Formulas } from "./formula.js";
import { Framed, type Meaning, type Window } from "./meaning.js";

/** `str.++` of constants and one framed variable, or `undefined` if there are more. */
export function concatenateFramed(store: TermStore, operands: readonly Meaning[]): Framed | undefined {
  const at = operands.findIndex((operand) => operand instanceof Framed);
  if (operands.findLastIndex((operand) => operand instanceof Framed) !== at) return undefined;
  const { prefix, variable, suffix, window } = operands[at] as Framed;
  const join = (parts: readonly Meaning[]): SmtString => chargeString(store, SmtString.join(parts as SmtString[]));
  return new Framed(
    join([...operands.slice(0, at), prefix]),
    variable,
    join([suffix, ...operands.slice(at + 1)]),
    window,
  );
}

/** `str.substr` of a framed variable at constant positions. `undefined` if the operands are any others. */
export function substringOf(text: Meaning, start: Meaning, count: Meaning): Meaning | undefined {
  if (!(text instanceof Framed) || typeof start !== "bigint" || typeof count !== "bigint") return undefined;
  if (start < 0n || count <= 0n) return SmtString.EMPTY;
  if (start + count > Number.MAX_SAFE_INTEGER) return undefined;
  const window = { text, start: Number(start), count: Number(count) };
  return new Framed(SmtString.EMPTY, text.variable, SmtString.EMPTY, window);
}

/** A predicate on a framed variable and a constant, as a membership. `undefined` if the operands are any others. */
export function stringAtom(formulas: Formulas, operator: Operator, left: Meaning, right: Meaning): Formula | undefined {
  const { store } = formulas;
  if (left instanceof Framed && right instanceof Framed) {
    const isSame =
      left.variable === right.variable &&
      left.window === right.window &&
      left.prefix.equals(right.prefix) &&
      left.suffix.equals(right.suffix);
    return isSame ? operator !== "str.<" : undefined;
  }
  const framed = left instanceof Framed ? left : right;
  if (!(framed instanceof Framed)) return undefined;
  let language: Term;
  if (operator === "str.is_digit") language = store.range(0x30, 0x39);
  else if (right instanceof TermNode) language = right as Term;
  else if (framed === left) language = leftOperands(store, operator, right as SmtString);
  else language = rightOperands(store, operator, left as SmtString);
  for (let layer: Framed | undefined = framed; layer !== undefined; layer = layer.window?.text) {
    store.budget.tick(8);
    language = unframe(store, language, layer);
    if (layer.window !== undefined) language = widen(store, language, layer.window);
  }
  return formulas.membership(framed.variable, language);
}

/** The strings s for which `(operator s constant)` holds. */
export function leftOperands(store: TermStore, operator: Operator, constant: SmtString): Term {
  switch (operator) {
    case "str.<":
      return below(store, constant, store.none);
    case "str.<=":
      return below(store, constant, store.epsilon);
    case "str.prefixof":
      return tails(store, constant, true).at(-1) as Term;
    case "str.suffixof":
      return store.union(tails(store, constant, false));
    case "str.contains":
      return store.concat(store.all, prependString(store, constant, store.all));
    default:
      return prependString(store, constant, store.epsilon);
  }
}

/** The strings s for which `(operator constant s)` holds. */
export function rightOperands(store: TermStore, operator: Operator, constant: SmtString): Term {
  switch (operator) {
    case "str.<":
      return above(store, constant, store.concat(store.any, store.all));
    case "str.<=":
      return above(store, constant, store.all);
    case "str.prefixof":
      return prependString(store, constant, store.all);
    case "str.suffixof":
      return store.concat(store.all, prependString(store, constant, store.epsilon));
    case "str.contains":
      return store.union(tails(store, constant, true));
    default:
      return prependString(store, constant, store.epsilon);
  }
}

/** A term for each suffix of `text`, from the shortest. With `mayStop`, each also holds the prefixes of its suffix. */
function tails(store: TermStore, text: SmtString, mayStop: boolean): Term[] {
  const terms = [store.epsilon];
  for (const code of text.toCodePoints().reverse()) {
    const longer = store.concat(store.range(code, code), terms[terms.length - 1]);
    terms.push(mayStop ? store.union([store.epsilon, longer]) : longer);
  }
  return terms;
}

/** The strings that sort before `bound`, and `bound` followed by `rest`. */
function below(store: TermStore, bound: SmtString, rest: Term): Term {
  return bound.toCodePoints().reduceRight((tail, code) => {
    const lower = code > 0 ? store.concat(store.range(0, code - 1), store.all) : store.none;
    return store.union([store.epsilon, lower, store.concat(store.range(code, code), tail)]);
  }, rest);
}

/** The strings that have a greater character where they first differ from `bound`, and `bound` followed by `rest`. */
function above(store: TermStore, bound: SmtString, rest: Term): Term {
  return bound.toCodePoints().reduceRight((tail, code) => {
    const higher = code < MAX_SMT_CHARACTER ? store.range(code + 1, MAX_SMT_CHARACTER) : store.none;
    return store.union([store.concat(higher, store.all), store.concat(store.range(code, code), tail)]);
  }, rest);
}

/** The strings s for which prefix·s·suffix is in the language. A suffix is a prefix of the reversed language. */
function unframe(store: TermStore, language: Term, { prefix, suffix }: Framed): Term {
  const consume = (term: Term, code: number): Term => step(store, term, code);
  const rest = prefix.toCodePoints().reduce(consume, language);
  return suffix.isEmpty ? rest : reverse(store, suffix.toCodePoints().reduceRight(consume, reverse(store, rest)));
}

/** The strings whose window is in the language. The window is full, or cut short by the end, or wholly past it. */
function widen(store: TermStore, language: Term, { start, count }: Window): Term {
  const full = store.intersection([language, store.loop(store.any, count, count)]);
  const cutShort = store.intersection([language, store.loop(store.any, 0, count - 1)]);
  const inside = store.concat(
    store.loop(store.any, start, start),
    store.union([store.concat(full, store.all), cutShort]),
  );
  return language.nullable ? store.union([inside, store.loop(store.any, 0, start)]) : inside;
}
