// Times determinisation and minimisation beside refa. Both start from the same NFA, which refa builds beforehand.
import { DFA, JS, NFA, TooManyNodesError } from "refa";
import { Nfa } from "../dist/automata/index.js";
import { readRecords } from "./support/corpus.mjs";

/** Each time is the median of this many rounds. */
const ROUNDS = 5;
/** One real pattern in this many is taken, as refa would need minutes for all. */
const REAL_STRIDE = 8;
/** Real patterns with more states than this are left out, and counted in the note. */
const MAX_REAL_STATES = 2000;

function wordList(count) {
  const word = (index) => (Math.imul(index + 1, 0x9e3779b1) >>> 0).toString(36);
  return Array.from({ length: count }, (_, index) => word(index)).join("|");
}

const FAMILIES = [
  ["[ab]*a[ab]{13}", "[ab]*a[ab]{13}"],
  ["10,000 words", wordList(10_000)],
  ["search for 300 words", `[^]*(?:${wordList(300)})`],
  ["Unicode classes", String.raw`[\p{L}\p{N}]*\p{Lu}[\p{L}\p{N}]{7}\p{Ll}`],
  ["[a-z]{1,5000}", "[a-z]{1,5000}"],
];

function peerNfa(source, flags, maxStates) {
  const { expression, maxCharacter } = JS.Parser.fromLiteral({ source, flags }).parse({ maxNodes: Infinity });
  return NFA.fromRegex(expression, { maxCharacter }, {}, new NFA.LimitedNodeFactory(maxStates));
}

/** The NFAs of those real patterns that refa can read (it takes no assertions) and that stay small. */
function realNfas(corpus) {
  const patterns = readRecords(corpus, "js-patterns.jsonl.gz");
  const nfas = [];
  let tooLarge = 0;
  for (const { source, flags } of patterns.filter((pattern, index) => !pattern.invalid && index % REAL_STRIDE === 0)) {
    try {
      const nfa = peerNfa(source, flags, MAX_REAL_STATES);
      DFA.fromFA(nfa, new DFA.LimitedNodeFactory(MAX_REAL_STATES));
      nfas.push(nfa);
    } catch (error) {
      if (error instanceof TooManyNodesError) tooLarge++;
    }
  }
  return {
    nfas,
    note: `${nfas.length} patterns without assertions; ${tooLarge} over ${MAX_REAL_STATES} states left out`,
  };
}

/** One of refa's automata as ours, state for state. */
function convert(automaton) {
  const iterator = automaton.transitionIterator();
  const numbers = new Map([[iterator.initial, 0]]);
  const transitions = [];
  for (const [node, from] of numbers) {
    for (const [target, set] of iterator.getOut(node)) {
      if (!numbers.has(target)) numbers.set(target, numbers.size);
      const on = set.ranges.map(({ min, max }) => ({ start: min, end: max }));
      transitions.push({ from, to: numbers.get(target), on });
    }
  }
  const accepting = [...numbers].filter(([node]) => iterator.isFinal(node)).map(([, number]) => number);
  const alphabet = { start: 0, end: automaton.maxCharacter };
  return Nfa.from({ states: numbers.size, accepting, transitions, alphabet });
}

/** Runs both steps on all automata, and gives the median time of each step and the last results. */
function measure(nfas, determinize, minimize) {
  const times = [[], []];
  let minimal;
  for (let round = 0; round < ROUNDS; round++) {
    const start = performance.now();
    const dfas = nfas.map((nfa) => determinize(nfa));
    const middle = performance.now();
    minimal = dfas.map((dfa) => minimize(dfa));
    times[1].push(performance.now() - middle);
    times[0].push(middle - start);
  }
  return { minimal, medians: times.map((list) => list.sort((a, b) => a - b)[ROUNDS >> 1]) };
}

function compare(name, nfas, note) {
  const ours = measure(
    nfas.map(convert),
    (nfa) => nfa.determinize(),
    (dfa) => dfa.minimize(),
  );
  const peer = measure(
    nfas,
    (nfa) => DFA.fromFA(nfa, DFA.nodeFactory),
    (dfa) => {
      dfa.minimize();
      return dfa;
    },
  );
  peer.minimal.map(convert).forEach((theirs, index) => {
    const own = ours.minimal[index];
    if (own.stateCount === theirs.stateCount && own.isEquivalentTo(theirs)) return;
    throw new Error(`the minimal automata differ in "${name}", at number ${index}`);
  });
  return ["determinise", "minimise"].map((step, index) => ({
    work: `${step}: ${name}`,
    peer: "refa",
    oursMs: ours.medians[index],
    peerMs: peer.medians[index],
    note,
  }));
}

/** One row for each step and family, and with a corpus folder also for its real patterns. */
export async function run({ corpus }) {
  const rows = FAMILIES.flatMap(([name, source]) => compare(name, [peerNfa(source, "u", Infinity)]));
  if (corpus === undefined) return rows;
  const { nfas, note } = realNfas(corpus);
  return [...rows, ...compare("real patterns", nfas, note)];
}
