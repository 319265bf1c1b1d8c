import { MAX_DEPTH, Postponed, withoutOverflow } from "../deep-recursion.js";
import type { Context, Lookbehind } from "./context.js";
import type { TermStore } from "./store.js";
import type { Term } from "./term.js";

/** The same terms in another store, so that the store they came from, with all its caches, can be freed. */
export function copyTerms(terms: readonly Term[], store: TermStore): Term[] {
  const copies = new Map<Term, Term>();

  function copy(term: Term, depth: number): Term {
    let result = copies.get(term);
    if (result === undefined) {
      if (depth > MAX_DEPTH) throw new Postponed(() => copy(term, 0));
      result = rebuild(term, (part) => copy(part, depth + 1));
      copies.set(term, result);
    }
    return result;
  }

  function rebuild(term: Term, of: (part: Term) => Term): Term {
    const { table } = store;
    switch (term.kind) {
      case "none":
      case "epsilon":
        return store[term.kind];
      case "chars":
        return store.chars(term.set.intervals);
      case "concat":
        return table.concat(of(term.head), of(term.tail));
      case "loop":
        return table.loop(of(term.body), term.detail.min, term.detail.max);
      case "union":
      case "intersection":
        return table.group(
          term.kind,
          term.members.map(of).sort((a, b) => a.id - b.id),
        );
      case "scope":
        return table.wrapper(copyContext(term.detail, of), of(term.body));
      case "utf16":
        return table.wrapper(term.detail, of(term.body));
      default:
        return table.unary(term.kind, of(term.body));
    }
  }

  function copyContext({ remainders }: Context, of: (part: Term) => Term): Context {
    if (remainders.size === 0) return store.start;
    return store.context([...remainders.keys()].map(of) as Lookbehind[], [...remainders.values()].map(of));
  }

  return terms.map((term) => withoutOverflow(() => copy(term, 0)));
}
