import { expect, test } from "vitest";
import { badges, copy, enter, link, open, texts } from "./support/site.js";

test("opens on a worked example, with its answers and model", async () => {
  const page = await open("#solve");
  expect(await texts(page, ".headline")).toEqual(["sat, unsat"]);
  expect(await badges(page)).toEqual({ 10: "sat", 14: "unsat" });
  expect(await copy(page, "Copy the value of password")).toMatch(/^"(?=.*\d)(?=.*[A-Z])(?=.*[!-/]).{8,}"$/);
});

test("shows the model of each sat, and what other commands print", async () => {
  const page = await open("#solve");
  const script = `(declare-const |a b| String) (declare-const p Bool) (assert p)
    (push 1) (assert (= |a b| "x""(")) (check-sat) (pop 1)
    (assert (= |a b| "\\u{0}")) (check-sat) (get-value (p))`;
  await enter(page, "SMT-LIB script", script);
  expect(await texts(page, ".model code")).toEqual([
    "|a b|",
    '"x\\u{22}("',
    "p",
    "true",
    "|a b|",
    '"\\u{0}"',
    "p",
    "true",
  ]);
  expect(await texts(page, "pre")).toEqual(["((p true))"]);
});

test("underlines errors, also after a model on the same line and in an unfinished command", async () => {
  const page = await open(link("solve", { script: '(check-sat) (echo "😀") (assert (not missing))\n(assert (and' }));
  expect(await texts(page, ".fault")).toEqual(["missing", "(assert (and"]);
  expect(await texts(page, ".verdict .remark")).toEqual(["The script has 2 errors."]);
});

test("says why an answer is unknown", async () => {
  const script =
    "(declare-const x String) (declare-const y String)\n(assert (forall ((z String)) (= (str.++ x z) y)))\n(check-sat)";
  const page = await open(link("solve", { script }));
  expect(await badges(page)).toEqual({ 3: "unknown" });
  expect(await texts(page, ".entries .remark")).toEqual([expect.stringContaining("quantifier")]);
});

test("stops a script that gives too many responses", async () => {
  const page = await open(link("solve", { script: "(check-sat)\n".repeat(600) }));
  expect(await texts(page, ".headline")).toEqual(["500 answers"]);
  expect(await texts(page, ".entries .remark")).toEqual([expect.stringContaining("the script stops here")]);
});

test("gives every answer of a script with a pattern between apostrophes", async () => {
  const script = `(declare-const x String) (assert (str.in_re x (re.from_ecma2020 'a|b')))
    (check-sat) (assert (= x "c")) (check-sat)`;
  const page = await open(link("solve", { script }));
  expect(await texts(page, ".headline, .model code")).toEqual(["sat, unsat", "x", '"a"']);
});
