// Input that is meant to hurt, each case in a process with a 512 MB heap. A crash or a hang fails the test.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const PRELUDE = `
  import { checkRules, compare, findOverlaps, fromJs, fromRust, fromSmt, ReglangError } from "reglang";
  import { solve } from "reglang/solver";
  const limits = { timeoutMs: 500 };
  const whole = (source, flags) => fromJs(source, { flags, whole: true });
  const upTo = (count) => Array.from({ length: count }, (_, index) => index);
  const attempt = (task) => {
    try {
      return task();
    } catch (error) {
      if (error instanceof ReglangError) return error.name;
      throw error;
    }
  };
  /** Every question ends in an answer or a typed error. Gives the answer to the first. */
  const askAll = (read) => attempt(() => {
    const language = read();
    const first = attempt(() => language.isEmpty());
    for (const ask of [
      () => language.example(limits), () => language.matches("a".repeat(1000), limits), () => language.isFinite(limits),
      () => compare(language, /^(?:aa)*$/, limits), () => language.sample(3, limits), () => language.count(limits),
      () => language.strings(limits)[Symbol.iterator]().next(), () => language.toDfa(limits),
      () => language.toRegExp(limits), () => language.toRust(limits), () => language.toSmt(limits),
      () => checkRules([language, language], limits), () => findOverlaps([language, language], limits),
    ]) attempt(ask);
    return first;
  });
`;

async function outcomeOf(body) {
  const program = `${PRELUDE}\nconsole.log(JSON.stringify((() => { ${body} })()));`;
  const args = ["--max-old-space-size=512", "--expose-gc", "--input-type=module", "--eval", program];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { timeout: 110_000 })).stdout);
}

const nested = (open, inner, close) => `"${open}".repeat(1e5) + '${inner}' + "${close}".repeat(1e5)`;

it.each([
  ["nested counts", `whole("((a{1000}){1000}){1000}")`, false],
  ["nested counts in Rust", `fromRust("((a{1000}){1000}){1000}")`, false],
  ["the largest 32-bit count", `fromJs("a{4294967295}")`, false],
  ["100,000 nested JavaScript groups", `fromJs(${nested("(?:", "a", ")")})`, "LimitError"],
  ["100,000 nested Rust groups", `fromRust(${nested("(", "a", ")")})`, "PatternError"],
  ["the same with nestLimit raised", `fromRust(${nested("(", "a", ")*")}, { nestLimit: 1e6 })`, false],
  ["100,000 nested SMT-LIB terms", `fromSmt(${nested("(re.opt (re.++ re.allchar ", '(str.to_re "a")', "))")})`, false],
  ["a 10 MB JavaScript pattern", `fromJs("ab|cd".repeat(2e6))`, "LimitError"],
  ["a 10 MB Rust pattern", `fromRust("ab|cd".repeat(2e6))`, "LimitError"],
  [
    "5,000 distinct classes",
    `whole(upTo(5000).map((i) => "[" + String.fromCharCode(0x100 + i) + "-" + String.fromCharCode(0x2000 + 3 * i) + "]x?").join("|")).repeat(2).not()`,
    false,
  ],
  ["30 nested complements", `upTo(30).reduce((inner) => inner.not().concat(/^a.?$/), whole("a*b"))`, false],
])("ends cleanly on %s", async (_name, read, isEmpty) => {
  expect(await outcomeOf(`return askAll(() => ${read});`)).toBe(isEmpty);
});

it("reaches the default limit on states before the end of the heap", async () => {
  const exponential = `whole("[ab]*a[ab]{40}")`;
  const asks = [
    `${exponential}.count({ maxLength: 100, timeoutMs: Infinity })`,
    `${exponential}.toDfa({ timeoutMs: Infinity })`,
    "fromJs(/a/).sample(1, { minLength: 15e6, timeoutMs: Infinity })",
    `whole("(?=(?:.{1009})+$)(?=(?:.{1013})+$)\\\\b(?:.{1019})+").isEmpty({ timeoutMs: Infinity })`,
  ];
  expect(await outcomeOf(`return [${asks.map((ask) => `attempt(() => ${ask})`)}];`)).toEqual(
    asks.map(() => "LimitError"),
  );
});

it("ends cleanly on a 50 MB script, and on lets that double", async () => {
  const outcome = await outcomeOf(`
    const large = "(declare-const x String)" + '(assert (str.in_re x (re.* (str.to_re "abcdefgh"))))'.repeat(1e6) + "(check-sat)";
    const lets = upTo(200).map((i) => "(let ((r" + (i + 1) + " (re.++ r" + i + " r" + i + "))) ").join("");
    const doubling = '(declare-const x String) (assert (let ((r0 (str.to_re "ab"))) ' + lets + "(str.in_re x r200)" + ")".repeat(202) + "(check-sat)";
    return [large, doubling].map((script) => solve(script).answers.includes("unsat"));
  `);
  expect(outcome).toEqual([false, false]);
});

it("leaves the heap flat over 100,000 queries", async () => {
  const growth = await outcomeOf(`
    const kept = fromJs(/^[a-z]+\\d*$/);
    const heapAfter = (from, to) => {
      for (let i = from; i < to; i++) compare(kept, fromJs("^a" + i + "$")), kept.matches("a" + String.fromCodePoint(i));
      gc();
      return process.memoryUsage().heapUsed;
    };
    const early = heapAfter(0, 10_000);
    return heapAfter(10_000, 110_000) - early;
  `);
  expect(growth).toBeLessThan(5_000_000);
});
