// Holds the built solver against brute force, Z3 and cvc5 on seeded random scripts, and prints each difference.
// Usage: node scripts/crosscheck-solver.mjs [--peer z3|cvc5|none]... [--regular | --procedures] [--skip-sat]
//                                           [--seed N] [--count N] [--timeout MILLISECONDS]
// Z3 is the z3-solver package of bench/, and cvc5 is the program on the PATH.
import { parseArgs } from "node:util";
import { Cvc5Session, Z3Peer } from "../bench/support/solvers.mjs";
import { solve } from "../dist/solver/index.js";
import { randomProcedureScript } from "../tests/solver/procedures/random-scripts.mjs";
import { findFault } from "../tests/support/brute-force.mjs";
import { randomScript } from "../tests/support/random-scripts.mjs";
import { randomTheoryScript } from "../tests/support/random-theory-scripts.mjs";

const { values: options } = parseArgs({
  options: {
    peer: { type: "string", multiple: true, default: ["z3"] },
    regular: { type: "boolean" },
    procedures: { type: "boolean" },
    "skip-sat": { type: "boolean" },
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "1000" },
    timeout: { type: "string", default: "2000" },
  },
});
const timeoutMs = Number(options.timeout);
const drawScript = options.regular ? randomScript : options.procedures ? randomProcedureScript : randomTheoryScript;

/** A peer gives up by its own count of work, well before the time is over, so that it seldom has to be ended. */
const PEERS = {
  z3: () => [new Z3Peer(timeoutMs, 100_000)],
  cvc5: () => [new Cvc5Session(timeoutMs, 20_000)],
  none: () => [],
};
const peers = options.peer.flatMap((name) => {
  if (!Object.hasOwn(PEERS, name)) throw new Error(`--peer must be z3, cvc5 or none, not ${name}`);
  return PEERS[name]();
});

const tally = { sat: 0, unsat: 0, unknown: 0, differences: 0 };
const count = (name) => {
  tally[name] = (tally[name] ?? 0) + 1;
};
for (let i = 0; i < Number(options.count); i++) {
  const seed = Number(options.seed) + i;
  const script = drawScript(seed);
  const report = (difference) => {
    count("differences");
    console.log(`; seed ${seed}: ${difference}\n${script.text}`);
  };
  const { answers, output } = solve(`${script.text}(get-model)`, { timeoutMs, checkModels: true });
  const [ours] = answers;
  count(ours);
  const fault = ours === "unknown" && options.regular ? "unknown" : findFault(script, output);
  if (fault !== undefined) report(fault);
  if (ours === "unknown" || (ours === "sat" && options["skip-sat"])) continue;
  for (const peer of peers) {
    const { answer } = await peer.solve(script.text);
    if (answer === ours) count(`${peer.name} agrees`);
    else if (answer.endsWith("sat")) report(`reglang says ${ours}, and ${peer.name} says ${answer}`);
    else count(`${peer.name} has no answer`);
  }
}
for (const peer of peers) peer.close();
console.log(tally);
if (tally.differences > 0 || tally.sat + tally.unsat === 0) process.exitCode = 1;
