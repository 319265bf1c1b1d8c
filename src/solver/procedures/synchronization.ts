import type { Budget } from "../../core/limits.js";
import type { TermStore } from "../../engine/terms/store.js";
import { SmtString } from "../../smt/values/smt-string.js";
import type { Expr } from "../rewriting/expr.js";
import { automatonOf, partition, setsOf } from "./automata/automaton.js";
import { isReplacement, type Transducer, transducerOf } from "./automata/transducer.js";
import { type Problem, type Word, wordOf } from "./problem.js";
import type { Procedure, Solution } from "./procedure.js";
import { unknownsIn } from "./words.js";

type Codes = readonly number[];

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

/** Where both sides and the source's automaton stand after some input, of which `code` is the last character. */
interface Configuration {
  readonly runs: readonly [Run, Run];
  readonly state: number;
  readonly previous?: Configuration;
  readonly code?: number;
}

/**
 * An equation between two chains of replacements on the same string. Both are run on each input, and only what one has
 * written ahead of the other is kept. That ends if the lead is bounded; in general it is Post's problem.
 */
export const SYNCHRONIZATION: Procedure = {
  name: "synchronization",
  decide(problem) {
    for (const { left, right } of problem.equations) {
      const [first, second] = [chainOf(problem.store, left), chainOf(problem.store, right)];
      if (first === undefined || first.source !== second?.source) continue;
      if (first.stages.length + second.stages.length > 2) return synchronize(problem, first, second);
    }
    return undefined;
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
    [word, outer] = [wordOf(source.operands[0]), source];
  }
}

/** Every way for the stages to go on with a character, or with the start or the end of the input. */
function feed(budget: Budget, stages: readonly Stage[], from: Run, input: number | "start" | "end"): Run[] {
  let runs: Run[] = [{ states: [], output: typeof input === "number" ? [input] : [] }];
  for (const [index, stage] of stages.entries()) {
    runs = runs.flatMap(({ states, output }) => {
      const codes =
        input === "start" ? [...stage.before, ...output] : input === "end" ? [...output, ...stage.after] : output;
      return transduce(budget, stage, from.states[index], codes)
        .filter(([state]) => input !== "end" || (stage.transducer?.accepting[state] ?? true))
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
          output.concat({ copy: [code], nothing: [], replacement }[writes]),
        ]);
    });
  }
  return paths;
}

/** Two runs without the output that they share, or `undefined` if they have written different characters. */
function cancel(left: Run, right: Run): [Run, Run] | undefined {
  const shared = Math.min(left.output.length, right.output.length);
  for (let at = 0; at < shared; at++) if (left.output[at] !== right.output[at]) return undefined;
  return [
    { states: left.states, output: left.output.slice(shared) },
    { states: right.states, output: right.output.slice(shared) },
  ];
}

function synchronize(problem: Problem, left: Chain, right: Chain): Solution | "unsat" {
  const { store } = problem;
  const { budget } = store;
  const membership = problem.memberships.find(({ word }) => word.length === 1 && word[0] === left.source);
  const automaton = automatonOf(store, membership?.language ?? store.all);
  if (automaton === undefined) return "unsat";
  // To put one character of a class for all the others turns a solution into a solution.
  const sets = [...left.stages, ...right.stages].flatMap(({ before, after, replacement, transducer }) => [
    ...[...before, ...after, ...replacement].map((code) => store.sets.single(code)),
    ...setsOf(transducer?.steps ?? []),
  ]);
  const letters = partition(store, [...sets, ...setsOf(automaton.edges)]).map((set) => set.representative);
  const feedBoth = (runs: readonly Run[], input: number | "start" | "end"): [Run, Run][] => {
    const others = feed(budget, right.stages, runs[1], input);
    return feed(budget, left.stages, runs[0], input)
      .flatMap((run) => others.map((other) => cancel(run, other)))
      .filter((pair) => pair !== undefined);
  };
  const seen = new Map<string, Configuration>();
  const visit = (configuration: Configuration): void => {
    const key = `${configuration.state};${configuration.runs.map(({ states, output }) => `${states};${output}`).join(";")}`;
    if (seen.has(key)) return;
    budget.addStates(4 + (key.length >> 5));
    seen.set(key, configuration);
  };
  const idle = [left, right].map(({ stages }) => ({ states: stages.map(() => 0), output: [] }));
  for (const runs of feedBoth(idle, "start")) visit({ runs, state: 0 });
  for (const current of seen.values()) {
    const endings = automaton.accepting[current.state] ? feedBoth(current.runs, "end") : [];
    if (endings.some((runs) => runs.every(({ output }) => output.length === 0))) {
      const codes: number[] = [];
      for (let at = current; at.previous !== undefined; at = at.previous) codes.push(at.code as number);
      return problem.solution([[left.source, SmtString.ofCodes(codes.reverse())]]);
    }
    for (const code of letters) {
      const edges = automaton.edges[current.state].filter(({ set }) => set.has(code));
      for (const runs of edges.length > 0 ? feedBoth(current.runs, code) : []) {
        for (const { to } of edges) visit({ runs, state: to, previous: current, code });
      }
    }
  }
  return "unsat";
}
