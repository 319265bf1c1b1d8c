// How long calls that cannot finish take to stop, under a short time limit and no limit on states.
import { compare, fromJs } from "../dist/index.js";
import { solve } from "../dist/solver/index.js";
import { requireAgreement, timed } from "./support/measure.mjs";

const LIMITS = { timeoutMs: 200, maxStates: Infinity };
const RUNS = 5;

const exponential = () => fromJs(/^[ab]*a[ab]{40}$/);
const multiples = (n) => `(re.+ ((_ re.^ ${n}) re.allchar))`;
const SCRIPT = `(declare-const x String) (assert (str.in_re x (re.inter ${[1009, 1013, 1019].map(multiples).join(" ")}))) (check-sat)`;
const THUE_MORSE = Array.from({ length: 22 }).reduce(
  (text) => text + text.replace(/./g, (c) => (c === "a" ? "b" : "a")),
  "a",
);

const CALLS = {
  compare: () => compare(/^(?=(?:a{1009})+$)(?:a{1013})+$/, /^(?:a{1019})+$/, LIMITS),
  matches: () => fromJs(/a[ab]{20000}$/).matches(THUE_MORSE, LIMITS),
  count: () => exponential().count({ ...LIMITS, maxLength: 100 }),
  sample: () => fromJs(/^(?=(?:a{1009})+$)(?=(?:a{1019})+$)(?:a{1013})+$/).sample(1, LIMITS),
  toDfa: () => exponential().toDfa(LIMITS),
  toRust: () => fromJs(/^(?:(?!a[ab]{30}b)[ab])*$/).toRust(LIMITS),
  solve: () => solve(SCRIPT, LIMITS).answers[0],
};

function stopsAtLimit(call) {
  try {
    return call() === "unknown";
  } catch (error) {
    return error.limit === "timeoutMs";
  }
}

export async function run() {
  return Object.entries(CALLS).map(([name, call]) => {
    const runs = Array.from({ length: RUNS }, () => timed(() => stopsAtLimit(call)));
    for (const { result } of runs) requireAgreement(`whether ${name} reaches the limit`, result, true);
    return {
      Call: `\`${name}\``,
      [`Longest of ${RUNS} under a limit of ${LIMITS.timeoutMs} (ms)`]: Math.max(...runs.map(({ ms }) => ms)),
    };
  });
}
