// Holds the built solver against brute force, Z3 and cvc5 on seeded random scripts, and prints each difference.
// Usage: node scripts/crosscheck-solver.mjs [--peer z3|cvc5|none]... [--regular] [--procedures] [--equality] [--theory]
//                                           [--skip-sat] [--seed N] [--count N] [--timeout MILLISECONDS]
// The kinds of script take turns. With none named, all do. The peers are the programs of bench/support/solvers.mjs.
import { parseArgs } from "node:util";
import { PeerSession } from "../bench/support/solvers.mjs";
import { solve } from "../dist/solver/index.js";
import { randomEqualityScript } from "../tests/solver/equality/random-scripts.mjs";
import { randomProcedureScript } from "../tests/solver/procedures/random-scripts.mjs";
import { findFault } from "../tests/support/brute-force.mjs";
import { randomScript } from "../tests/support/random-scripts.mjs";
import { randomTheoryScript } from "../tests/support/random-theory-scripts.mjs";

const KINDS = {
  theory: randomTheoryScript,
  regular: randomScript,
  procedures: randomProcedureScript,
  equality: randomEqualityScript,
};
/** A peer gives up by its own count of work, well before the time is over, so that it seldom has to be ended. */
const MAX_WORK = { z3: 100_000, cvc5: 20_000 };

const { values: options } = parseArgs({
  options: {
    peer: { type: "string", multiple: true, default: ["z3"] },
    ...Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, { type: "boolean" }])),
    "skip-sat": { type: "boolean" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    timeout: { type: "string", default: "2000" },
  },
});
const timeoutMs = Number(options.timeout);
const named = Object.keys(KINDS).filter((kind) => options[kind]);
const kinds = named.length > 0 ? named : Object.keys(KINDS);
const peers = options.peer
  .filter((name) => name !== "none")
  .map((name) => {
    if (!Object.hasOwn(MAX_WORK, name)) throw new Error(`--peer must be z3, cvc5 or none, not ${name}`);
    return new PeerSession(name, timeoutMs, MAX_WORK[name]);
  });

/** An unsatisfiable script with only the assertions of the core that reglang reports. Each assertion is one line. */
function coreOf(text) {
  const lines = text.split("\n");
  const labelled = lines.map((line, i) => line.replace(/^\(assert (.*)\)$/, `(assert (! $1 :named line${i}))`));
  const { output } = solve(`${labelled.join("\n")}(get-unsat-core)`, { timeoutMs });
  if (output.startsWith("unknown")) return text;
  if (!/^unsat\n\((line\d+ ?)+\)\n$/.test(output)) throw new Error(`no core: ${output}\n${text}`);
  const core = new Set(output.match(/line\d+/g));
  return lines.filter((line, i) => line === labelled[i] || core.has(`line${i}`)).join("\n");
}

const tally = { sat: 0, unsat: 0, unknown: 0, differences: 0 };
const count = (name) => {
  tally[name] = (tally[name] ?? 0) + 1;
};
for (let i = 0; i < Number(options.count); i++) {
  const [kind, seed] = [kinds[i % kinds.length], Number(options.seed) + Math.floor(i / kinds.length)];
  const script = KINDS[kind](seed);
  const report = (difference, text = script.text) => {
    count("differences");
    console.log(`; --${kind} --seed ${seed}: ${difference}\n${text}`);
  };
  const { answers, output } = solve(`${script.text}(get-model)`, { timeoutMs, checkModels: true });
  const [ours] = answers;
  count(ours);
  if (ours === "unknown" && kind === "regular") report("unknown");
  // Brute force knows no declared function, so there the solver's own check of its model must do.
  const fault = script.holds ? findFault(script, output) : output.startsWith("(error") ? output : undefined;
  if (fault !== undefined) report(fault);
  if (ours === "unknown" || (ours === "sat" && options["skip-sat"])) continue;
  // A peer that refutes the core confirms both the answer and the core.
  const text = ours === "unsat" ? coreOf(script.text) : script.text;
  for (const peer of peers) {
    const { answer } = await peer.solve(text);
    if (answer === ours) count(`${peer.name} agrees`);
    else if (answer.endsWith("sat")) report(`reglang says ${ours}, and ${peer.name} says ${answer}`, text);
    else count(`${peer.name} has no answer`);
  }
}
for (const peer of peers) peer.close();
console.log(tally);
const isUnchecked = tally.sat + tally.unsat === 0 || peers.some(({ name }) => !tally[`${name} agrees`]);
if (tally.differences > 0 || isUnchecked) process.exitCode = 1;
