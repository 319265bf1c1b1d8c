// The relation of two patterns as whole-string matches, from their text, by each tool. A tool is loaded only if asked for.

/** refa builds both NFAs, complements each through a DFA, and makes three tests of disjointness. */
export async function loadRefa() {
  const { DFA, isDisjointWith, JS, NFA } = await import("refa");
  const parse = (pattern) => JS.Parser.fromLiteral(pattern).parse({ assertions: "throw", backreferences: "throw" });

  function nfaOf(pattern, maxNodes = Infinity) {
    const { expression, maxCharacter } = parse(pattern);
    return NFA.fromRegex(expression, { maxCharacter }, {}, new NFA.LimitedNodeFactory(maxNodes));
  }

  function complementOf(nfa) {
    const dfa = DFA.fromFA(nfa, new DFA.LimitedNodeFactory(Infinity));
    dfa.complement(new DFA.LimitedNodeFactory(Infinity));
    return dfa;
  }

  function relationOf(left, right) {
    const [a, b] = [nfaOf(left), nfaOf(right)];
    const [isSubset, isSuperset, isDisjoint] = [
      [a, complementOf(b)],
      [b, complementOf(a)],
      [a, b],
    ].map(([x, y]) => isDisjointWith(x, y, Infinity));
    if (isSubset) return isSuperset ? "equivalent" : "subset";
    if (isSuperset) return "superset";
    return isDisjoint ? "disjoint" : "overlap";
  }

  /** Throws unless both automata of the pattern have at most `maxNodes` states. */
  const requireSmall = (pattern, maxNodes) =>
    DFA.fromFA(nfaOf(pattern, maxNodes), new DFA.LimitedNodeFactory(maxNodes));

  return { parse, nfaOf, requireSmall, relationOf };
}

/** reglang also finds the three witnesses. */
export async function loadReglang() {
  const { compare, fromJs } = await import("../../dist/index.js");
  const read = ({ source, flags }) => fromJs(source, { flags, whole: true });
  return { read, relationOf: (left, right, limits) => compare(read(left), read(right), limits).relation };
}
