import type { Budget } from "../../core/limits.js";
import { COPY, NOTHING, type Transducer } from "../../engine/graph/transducer.js";
import type { TermStore } from "../../engine/terms/store.js";
import { SmtString } from "../../smt/values/smt-string.js";
import { refuted, solved, UNKNOWN } from "../result.js";
import type { Expr } from "../rewriting/expr.js";
import { type Automaton, automatonOf, partition, setsOf } from "./automata/automaton.js";
import { isReplacement, transducerOf } from "./automata/transducer.js";
import { type Problem, type Word, wordOf } from "./problem.js";
import type { ProblemResult, Procedure } from "./procedure.js";
import { unknownsIn } from "./words.js";

type Codes = readonly number[];
type Input = number | "start" | "end";

/** A function of one string: constants are put around it, and then something may be replaced. */
interface Stage {
  readonly before: Codes;
  readonly after: Codes;
  readonly transducer?: Transducer;
  readonly replacement: Codes;
}

/** A word as stages that are applied in turn to its one unknown. */
interface Chain {
  readonly source: Expr;
  readonly stages: readonly Stage[];
}

/** The state of each stage, and what the last has written that the other side has not. */
interface Run {
  readonly states: readonly number[];
  readonly output: Codes;
}

/** The runs of both sides. Once they have written different characters, they keep no output. */
interface Pair {
  readonly runs: readonly Run[];
  readonly differs: boolean;
}

/** Where both sides and the source's automaton stand after some input, of which `code` is the last character. */
interface Configuration {
  readonly pair: Pair;
  readonly state: number;
  readonly previous?: Configuration;
  readonly code?: number;
}

/**
 * An equation or disequation between two chains of replacements on the same string. Both are run on each input, and
 * only what one has written ahead of the other is kept. That ends if the lead is bounded. In general, an equation of
 * this kind is Post's problem.
 */
export const SYNCHRONIZATION: Procedure = {
  name: "synchronization",
  decide(problem) {
    for (const equation of [...problem.equations, ...problem.disequations]) {
      const [left, right] = [chainOf(problem.store, equation.left), chainOf(problem.store, equation.right)];
      if (left === undefined || left.source !== right?.source || left.stages.length + right.stages.length === 2)
        continue;
      return synchronize(problem, [left, right], problem.equations.includes(equation));
    }
    return UNKNOWN;
  },
};

function chainOf(store: TermStore, whole: Word): Chain | undefined {
  const stages: Stage[] = [];
  for (let word = whole, outer: Expr | undefined; ; ) {
    const [source, ...others] = unknownsIn(word);
    if (source === undefined || others.length > 0) return undefined;
    const at = word.indexOf(source);
    stages.unshift({
      before: word.slice(0, at) as number[],
      after: word.slice(at + 1) as number[],
      transducer: outer && transducerOf(store, outer),
      replacement: outer?.operands[2].text?.toCodePoints() ?? [],
    });
    if (!isReplacement(source) || !source.operands[2].isLiteral) return { source, stages };
    [word, outer] = [wordOf(store.budget, source.operands[0]), source];
  }
}

/** Every way for the stages to go on with a character, or with the start or the end of the input. */
function feed(budget: Budget, stages: readonly Stage[], from: Run, input: Input): Run[] {
  let runs: Run[] = [{ states: [], output: typeof input === "number" ? [input] : [] }];
  for (const [index, stage] of stages.entries()) {
    runs = runs.flatMap(({ states, output }) => {
      const codes =
        input === "start" ? [...stage.before, ...output] : input === "end" ? [...output, ...stage.after] : output;
      return transduce(budget, stage, from.states[index], codes)
        .filter(([state]) => input !== "end" || !stage.transducer || stage.transducer.endings[state])
        .map(([state, written]) => ({ states: [...states, state], output: written }));
    });
  }
  budget.tick(runs.length * (8 + from.output.length));
  return runs.map(({ states, output }) => ({ states, output: [...from.output, ...output] }));
}

function transduce(budget: Budget, { transducer, replacement }: Stage, from: number, codes: Codes): [number, Codes][] {
  if (transducer === undefined) return [[from, codes]];
  let paths: [number, Codes][] = [[from, []]];
  for (const code of codes) {
    paths = paths.flatMap(([state, output]) => {
      budget.tick(16 + output.length + replacement.length);
      return transducer.steps[state]
        .filter(({ set }) => set.has(code))
        .map(({ to, writes }): [number, Codes] => [
          to,
          output.concat(writes === NOTHING ? [] : writes === COPY ? code : replacement),
        ]);
    });
  }
  return paths;
}

/** Two runs without the output that they share. */
function cancel(left: Run, right: Run, hasDiffered: boolean): Pair {
  const shared = Math.min(left.output.length, right.output.length);
  const differs = hasDiffered || left.output.some((code, at) => at < shared && code !== right.output[at]);
  return {
    runs: [left, right].map(({ states, output }) => ({ states, output: differs ? [] : output.slice(shared) })),
    differs,
  };
}

/**
 * The characters to try. To put one character of a class for all the others keeps equal strings equal. To keep a
 * difference, one of the two characters that make it is left apart from the rest of its class.
 */
function lettersOf(store: TermStore, chains: readonly Chain[], automaton: Automaton, isEquation: boolean): number[] {
  const sets = chains
    .flatMap(({ stages }) => stages)
    .flatMap(({ before, after, replacement, transducer }) => [
      ...[...before, ...after, ...replacement].map((code) => store.sets.single(code)),
      ...setsOf(transducer?.steps ?? []),
    ]);
  const classes = partition(store, [...sets, ...setsOf(automaton.edges)]);
  const apart = isEquation ? [] : classes.map((set) => store.sets.single(set.representative));
  return partition(store, [...classes, ...apart]).map((set) => set.representative);
}

function synchronize(problem: Problem, chains: readonly [Chain, Chain], isEquation: boolean): ProblemResult {
  const { store } = problem;
  const { source } = chains[0];
  const membership = problem.memberships.find(({ word }) => word.length === 1 && word[0] === source);
  const automaton = automatonOf(store, membership?.language ?? store.all);
  if (automaton === undefined) return refuted(problem.stringLiterals);
  const letters = lettersOf(store, chains, automaton, isEquation);
  const feedBoth = ({ runs, differs }: Pair, input: Input): Pair[] => {
    const [lefts, rights] = chains.map(({ stages }, side) => feed(store.budget, stages, runs[side], input));
    store.budget.tick(16 * lefts.length * rights.length);
    const pairs = lefts.flatMap((left) => rights.map((right) => cancel(left, right, differs)));
    return isEquation ? pairs.filter((pair) => !pair.differs) : pairs;
  };
  const isEqual = ({ runs, differs }: Pair): boolean => !differs && runs.every(({ output }) => output.length === 0);
  const seen = new Map<string, Configuration>();
  const visit = (configuration: Configuration): void => {
    const { state, pair } = configuration;
    const key = [state, pair.differs, ...pair.runs.flatMap(({ states, output }) => [states, output])].join(";");
    store.budget.tick(key.length);
    if (seen.has(key)) return;
    store.budget.addStates(4 + (key.length >> 4));
    seen.set(key, configuration);
  };
  const idle = chains.map(({ stages }) => ({ states: stages.map(() => 0), output: [] }));
  for (const pair of feedBoth({ runs: idle, differs: false }, "start")) visit({ pair, state: 0 });
  for (const current of seen.values()) {
    const endings = automaton.accepting[current.state] ? feedBoth(current.pair, "end") : [];
    if (endings.some((pair) => isEqual(pair) === isEquation)) {
      const codes: number[] = [];
      for (let at = current; at.previous !== undefined; at = at.previous) codes.push(at.code as number);
      return solved(problem.solution([[source, SmtString.ofCodes(codes.reverse())]]));
    }
    for (const code of letters) {
      const edges = automaton.edges[current.state].filter(({ set }) => set.has(code));
      for (const pair of edges.length > 0 ? feedBoth(current.pair, code) : []) {
        for (const { to } of edges) visit({ pair, state: to, previous: current, code });
      }
    }
  }
  return refuted(problem.stringLiterals);
}
