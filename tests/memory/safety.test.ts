// Input that is meant to hurt, each case in a process with a 512 MB heap. A crash or a hang fails the test.
import { expect, it } from "vitest";
import { inSmallHeap } from "../support/small-heap.js";

const ASK_ALL = `
  const limits = { timeoutMs: 500 };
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
  expect(await inSmallHeap(`${ASK_ALL} return askAll(() => ${read});`)).toBe(isEmpty);
});

it("reaches the default limit on states before the end of the heap", async () => {
  const exponential = `whole("[ab]*a[ab]{40}")`;
  const asks = [
    `${exponential}.count({ maxLength: 100, timeoutMs: Infinity })`,
    `${exponential}.toDfa({ timeoutMs: Infinity })`,
    "fromJs(/a/).sample(1, { minLength: 15e6, timeoutMs: Infinity })",
    `whole("(?=(?:.{1009})+$)(?=(?:.{1013})+$)\\\\b(?:.{1019})+").isEmpty({ timeoutMs: Infinity })`,
  ];
  expect(await inSmallHeap(`return [${asks.map((ask) => `attempt(() => ${ask})`)}];`)).toEqual(
    asks.map(() => "LimitError"),
  );
});

it("answers a 10 MB script, and stops a 50 MB one with an error that names the limit", async () => {
  const [answered, stopped] = await inSmallHeap(`
    const assertion = '(assert (str.in_re x (re.* (str.to_re "abcdefgh"))))';
    const script = (count) => "(declare-const x String)" + assertion.repeat(count) + "(check-sat)";
    return [2e5, 1e6].map((count) => solve(script(count), { timeoutMs: Infinity }));
  `);
  expect(answered).toEqual({ answers: ["sat"], output: "sat\n" });
  expect(stopped.answers).toEqual([]);
  expect(stopped.output).toMatch(
    /^\(error "1:\d+: the limit of 1500000 terms was reached; .*the script stops here"\)\n$/,
  );
});

it("answers a script whose lets double 200 times", async () => {
  const result = await inSmallHeap(`
    const lets = upTo(200).map((i) => "(let ((r" + (i + 1) + " (re.++ r" + i + " r" + i + "))) ").join("");
    return solve('(declare-const x String) (assert (let ((r0 (str.to_re "ab"))) ' + lets + "(str.in_re x r200)" + ")".repeat(202) + "(check-sat)");
  `);
  expect(result).toEqual({ answers: ["sat"], output: "sat\n" });
});

it("leaves the heap flat over 100,000 queries", async () => {
  const growth = await inSmallHeap(`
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
