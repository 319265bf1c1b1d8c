// Problems with a size parameter. `prepare(n)` builds the input, and returns the work, which says whether it was right.
import * as reglang from "../../dist/index.js";
import { solve } from "../../dist/solver/index.js";
import { seededDraws } from "./measure.mjs";

const { checkBacktracking, checkRules, compare, compareMatches, findMatches, fromJs, lint, port } = reglang;

const LIMITS = { timeoutMs: 60_000, maxStates: 10_000_000 };
const upTo = (n) => Array.from({ length: n }, (_, index) => index);
const whole = (source, flags = "su") => fromJs(source, { flags, whole: true });
const comparing = (left, right, relation, flags) => () =>
  compare(whole(left, flags), whole(right, flags), LIMITS).relation === relation;
const solving = (lines, answer) => {
  const script = `${lines.join("\n")}\n(check-sat)`;
  return () => solve(script, LIMITS).answers[0] === answer;
};

function words(n) {
  const draw = seededDraws(3);
  return upTo(n).map(
    (index) =>
      upTo(3 + draw(6))
        .map(() => (10 + draw(26)).toString(36))
        .join("") + index.toString(36),
  );
}

/** Each rule asks for a character of its own class. */
const rules = (k) => upTo(k).map((index) => `(?=.*[${String.fromCodePoint(0x4e00 + 2 * index, 0x4e01 + 2 * index)}])`);
const password = (lookaheads, min, max) => `${lookaheads.join("")}.{${min},${max}}`;
const identifiers = (letter, digit) => (n) =>
  comparing(`[${letter}][${letter}${digit}]{0,${n}}`, `[${letter}${digit}]{1,${n}}`, "overlap");

const js = (source) => ({ dialect: "js", source });
const anyWord = (n) => `\\b(${words(n).join("|")})\\b`;

/** The questions about patterns as they are written, which a baseline build may lack. */
const orderedFamilies = () => [
  [
    "`compareMatches`, n words against their reverse order",
    300,
    (n) => {
      const [left, right] = [words(n), words(n).reverse()].map((list) => js(`\\b(${list.join("|")})\\b`));
      return () => compareMatches(left, right, LIMITS).relation === "same";
    },
  ],
  [
    "`compareMatches`, `(a{1,n})b` against `(a{1,n}?)b`",
    100,
    (n) => () => compareMatches(js(`(a{1,${n}})b`), js(`(a{1,${n}}?)b`), LIMITS).relation === "same",
  ],
  [
    "`findMatches`, `(a+)+$` on n characters",
    100_000,
    (n) => {
      const text = `${"a".repeat(n)}!`;
      return () => findMatches(/(a+)+$/, text, LIMITS).length === 0;
    },
  ],
  [
    "A longest-match lexer of n keywords",
    30,
    (n) => {
      const rules = [...words(n), "[a-z][a-z0-9]*"].map(js);
      return () => checkRules(rules, { ...LIMITS, lexer: "longest" }).every(({ status }) => status === "reachable");
    },
  ],
  [
    "`checkBacktracking`, n words and then `\\s*\\s*=`",
    100,
    (n) => () => checkBacktracking(js(`${anyWord(n)}\\s*\\s*=`), LIMITS).growth === "polynomial",
  ],
  ["`lint`, n words", 100, (n) => () => lint(js(anyWord(n)), LIMITS).length === 0],
  [
    "`port` to Go, n words",
    100,
    (n) => () => port({ ...js(anyWord(n)), flags: "u" }, "go", LIMITS).differsOn === undefined,
  ],
  [
    "`toChecks`, n password rules",
    4,
    (n) => () => whole(password(rules(n), n, 2 * n)).toChecks("go", LIMITS).maxLength === 2 * n,
  ],
  [
    "A chain of n replacements",
    10,
    (n) =>
      solving(
        [
          ...upTo(n + 1).map((i) => `(declare-const x${i} String)`),
          ...upTo(n).map((i) => `(assert (= x${i + 1} (str.replace_all x${i} "${"abc"[i % 3]}" "${"bca"[i % 3]}")))`),
          `(assert (str.contains x${n} "${"abc"[(n - 1) % 3]}"))`,
        ],
        "unsat",
      ),
  ],
];

/** `[name, usual size, prepare]` */
export const FAMILIES = [
  ["`.*a.{n}` against `.*b.{n}`", 200, (n) => comparing(`.*a.{${n}}`, `.*b.{${n}}`, "disjoint")],
  ["The same without the `u` flag", 200, (n) => comparing(`.*a.{${n}}`, `.*b.{${n}}`, "disjoint", "s")],
  ["`.*a.{n}` against `.*a(?:..){n/2}`", 200, (n) => comparing(`.*a.{${n}}`, `.*a(?:..){${n / 2}}`, "equivalent")],
  ["n password rules, emptiness at length n - 1", 4, (n) => () => whole(password(rules(n), 0, n - 1)).isEmpty(LIMITS)],
  ["n password rules, an example", 4, (n) => () => whole(password(rules(n), n, 2 * n)).example(LIMITS).length === n],
  [
    "n password rules against n - 1 of them",
    4,
    (n) => comparing(password(rules(n), n, 2 * n), password(rules(n - 1).reverse(), n, 2 * n), "subset"),
  ],
  [
    "n password rules, 10 samples",
    4,
    (n) => () => whole(password(rules(n), n, 2 * n)).sample(10, { ...LIMITS, seed: 1 }).length === 10,
  ],
  ["`[a-z]{1,n}` against `[a-z]{1,n+1}`", 10_000, (n) => comparing(`[a-z]{1,${n}}`, `[a-z]{1,${n + 1}}`, "subset")],
  ["`[a-z]{1,n}` against `[a-m]+`", 10_000, (n) => comparing(`[a-z]{1,${n}}`, "[a-m]+", "overlap")],
  [
    "`(?:[a-z]{1,n}){1,n}` against `[a-z]{1,n²}`",
    10_000,
    (n) => comparing(`(?:[a-z]{1,${n}}){1,${n}}`, `[a-z]{1,${n * n}}`, "equivalent"),
  ],
  [
    "`(?:[a-z]{1,n},){1,n}` against `(?:[a-z]+,)+`",
    10_000,
    (n) => comparing(`(?:[a-z]{1,${n}},){1,${n}}`, "(?:[a-z]+,)+", "subset"),
  ],
  [
    "n words against the same less one",
    1000,
    (n) =>
      comparing(
        words(n).join("|"),
        words(n - 1)
          .reverse()
          .join("|"),
        "superset",
      ),
  ],
  [
    "A list of n routes",
    200,
    (n) => {
      const routes = words(n).map(
        (word, index) => new RegExp(index % 2 ? `^/${word}/\\d+$` : `^/api/${word}(?:/[^/]+)?$`),
      );
      return () => checkRules(routes, LIMITS).every(({ status }) => status === "reachable");
    },
  ],
  [
    "A script of n assertions",
    200,
    (n) =>
      solving(
        [
          '(declare-const x String) (assert (str.in_re x ((_ re.loop 12 20) (re.range "a" "z"))))',
          ...words(n).map((word) => `(assert (not (str.contains x "${word}")))`),
        ],
        "sat",
      ),
  ],
  [
    "A script of n variables",
    200,
    (n) =>
      solving(
        words(n).map(
          (word, i) =>
            `(declare-const x${i} String) (assert (or (str.in_re x${i} (re.+ (str.to_re "${word}"))) (= x${Math.max(0, i - 1)} "")))`,
        ),
        "sat",
      ),
  ],
  ["Identifiers of up to n characters, in ASCII", 100, identifiers("a-zA-Z", "0-9")],
  ["The same with `\\p{L}` and `\\p{N}`", 100, identifiers("\\p{L}", "\\p{N}")],
  ...(compareMatches ? orderedFamilies() : []),
];
