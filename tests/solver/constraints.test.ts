import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { ArgumentError, fromJs } from "../../src/index.js";
import { type BooleanTerm, Constraints, solve } from "../../src/solver/index.js";

function solved(constraints: Constraints, ...assumptions: BooleanTerm[]) {
  const result = constraints.check(...assumptions);
  if (result.answer !== "sat") throw new Error(`the answer is ${result.answer}`);
  return result;
}

/** Each function on variables with known values, and what it must give. */
function examples(constraints: Constraints) {
  const [s, n, p] = [constraints.string("s"), constraints.integer("n"), constraints.boolean("p")];
  constraints.add(s.eq("aB1a"), n.eq(-7), p);
  const [a, b] = [constraints.constant("a").toRegex(), s.at(1).toRegex()];
  const isIn = (text: string, regex: typeof a) => constraints.constant(text).matches(regex);
  const standard = [
    [s.length(), 4n],
    [s.concat("é", s), "aB1aéaB1a"],
    [s.substr(1, 2), "B1"],
    [s.substr(2), "1a"],
    [s.indexOf("a", 1), 3n],
    [s.startsWith("aB"), true],
    [s.endsWith("aB"), false],
    [s.contains("B1"), true],
    [s.replace("a", ""), "B1a"],
    [s.lt("b"), true],
    [s.le("aB1a"), true],
    [s.gt("aB1a"), false],
    [s.ge("aB1a"), true],
    [s.at(2).isDigit(), true],
    [s.at(2).toInteger(), 1n],
    [s.at(0).toCodePoint(), 97n],
    [s.isOneOf(["x", "aB1a"]), true],
    [s.isOneOf([]), false],
    [n.plus(1, 2n), -4n],
    [n.plus(), -7n],
    [n.minus(1), -8n],
    [n.times(2), -14n],
    [n.div(2), -4n],
    [n.mod(2), 1n],
    [n.negate(), 7n],
    [n.abs().toDigits(), "7"],
    [n.plus(72).toCharacter(), "A"],
    [n.lt(-7), false],
    [n.le(-7), true],
    [n.gt(-8), true],
    [n.ge(0), false],
    [n.between(-7, 0), true],
    [n.ne(1), true],
    [p.xor(true), false],
    [p.implies(false), false],
    [p.not().or(p), true],
    [p.and(false), false],
    [p.ifElse(s, ""), "aB1a"],
    [p.not().ifElse(1, n), -7n],
    [constraints.distinct([s, "a", "aB1a"]), false],
    [isIn("aB", a.concat(b)), true],
    [isIn("B", a.or(b).minus(a)), true],
    [isIn("a", a.and(b.not())), true],
    [isIn("aaa", a.repeat(2, Infinity)), true],
    [isIn("a", a.repeat(2, Infinity)), false],
    [isIn("aaa", a.repeat(1, 2)), false],
    [isIn("c", constraints.constant("a").rangeTo("d")), true],
    [s.matches(/(?<=a)b/i), true],
    [s.matches(constraints.regex(/B/)), false],
  ] as const;
  const beyondZ3 = [
    [s.replaceAll("a", "-"), "-B1-"],
    [s.toLowerCase(), "ab1a"],
    [s.toUpperCase(), "AB1A"],
    [s.reverse(), "a1Ba"],
    [s.replaceShortest(constraints.regex(/\D+/), "-"), "-B1a"],
    [s.replaceAllShortest(constraints.regex(/\D+/), "-"), "--1-"],
  ] as const;
  return { standard, all: [...standard, ...beyondZ3] };
}

describe("terms", () => {
  test("each function has its value, and says the same in SMT-LIB", () => {
    const constraints = new Constraints();
    const { all } = examples(constraints);
    const { value } = solved(constraints);
    for (const [term, expected] of all) expect(value(term), `${term}`).toBe(expected);
    constraints.add(...all.map(([term, expected]) => term.eq(expected)));
    expect(solve(constraints.toSmtLib()).output).toBe("sat\n");
  });

  test.skipIf(spawnSync("z3", ["--version"]).status !== 0)("Z3 agrees, whatever the names", () => {
    const constraints = new Constraints();
    const facts = examples(constraints).standard.map(([term, expected]) => term.eq(expected));
    const odd = ["a b", "a|b", "a\\b", "é", "", "true", "let", "_", "@x", "str.len", "assert", "1"];
    constraints.add(constraints.distinct(odd.map((name) => constraints.integer(name))));
    const z3 = () => spawnSync("z3", ["-in"], { input: constraints.toSmtLib(), encoding: "utf8" }).stdout;
    const whole = facts[0].and(...facts);
    constraints.push().add(whole, whole.or(false)).minimize(constraints.integer("n"));
    expect(z3()).toBe("sat\n");
    constraints.pop().add(whole.not());
    expect(z3()).toBe("unsat\n");
  });

  test("a pattern is a RegExp, a source of any dialect, or a language", () => {
    const constraints = new Constraints();
    const s = constraints.string("s");
    constraints.add(
      s.matches({ dialect: "python", source: "^(?P<x>[a-c]+)\\Z" }),
      s.matches({ dialect: "go", source: "(?i)BC" }),
    );
    constraints.add(s.matches(fromJs(/^.{3}$/).minus(/^[bc]/)));
    expect(solved(constraints).value(s)).toBe("abc");
  });

  test("a wrong sort is an error that names the operand, and adds nothing", () => {
    const constraints = new Constraints();
    const [s, n] = [constraints.string("s"), constraints.integer("n")];
    expect(() => s.eq(n.plus(1))).toThrow("expected a string, not the integer term (+ n 1)");
    expect(() => n.eq(1.5)).toThrow("expected an integer, not 1.5");
    for (const misuse of [
      () => s.matches("a"),
      () => constraints.add(false, s),
      () => constraints.pop(),
      () => constraints.boolean("s"),
    ]) {
      expect(misuse).toThrow(ArgumentError);
    }
    expect(constraints.check().answer).toBe("sat");
  });

  test("a term that doubles again and again is printed with names", () => {
    const constraints = new Constraints();
    let sum = constraints.integer("n");
    for (let i = 0; i < 60; i++) sum = sum.plus(sum);
    expect(solve(`${constraints.add(sum.eq(2n ** 61n)).toSmtLib()}(get-value (n))`).output).toBe("sat\n((n 2))\n");
  });
});

describe("checks", () => {
  test("a result keeps its values through later checks", () => {
    const constraints = new Constraints();
    const s = constraints.string("s");
    const results = ["a", "b", "c"].map((text) => solved(constraints, s.eq(text)));
    expect(results.map(({ value }) => value(s))).toEqual(["a", "b", "c"]);
  });

  test("a core has the terms that were given, even after a pop", () => {
    const constraints = new Constraints();
    const s = constraints.string("s");
    const [long, idle, short] = [s.length().gt(3), s.startsWith("a"), s.matches(/^.?$/)];
    const result = constraints.add(idle).push().add(long).check(short);
    expect(constraints.pop().check(short).answer).toBe("sat");
    expect(result.answer === "unsat" && result.core.map((term) => [long, short].indexOf(term))).toEqual([0, 1]);
  });

  test("an unknown has its reason", () => {
    const constraints = new Constraints({ maxStates: 500 });
    const s = constraints.string("s");
    expect(constraints.check(s.length().div(0).eq(3))).toEqual({
      answer: "unknown",
      reason: expect.stringMatching(/division by zero.*\(div/),
    });
    expect(constraints.check(s.matches(/^(a{37})+$/), s.matches(/^(a{41})+$/))).toEqual({
      answer: "unknown",
      reason: expect.stringContaining("500 states"),
    });
  });

  test("objectives, quantifiers and functions work together", () => {
    const constraints = new Constraints();
    const [s, weight] = [constraints.string("s"), constraints.function("weight", ["string"], "integer")];
    constraints.add(
      constraints.forAll(1, s.length(), (i) => s.at(i).ne(s.at(i.minus(1)))),
      s.matches(/^a.*a$/),
    );
    constraints.add(
      constraints.exists(0, s.length(), (i) => s.at(i).eq("b")),
      weight("aba").eq(5),
    );
    const result = solved(constraints.minimize(s.length()).maximize(weight(s)).maximize(constraints.integer("free")));
    expect([result.value(s), result.optima]).toEqual(["aba", [3n, 5n, "unbounded"]]);
    expect(solve(constraints.toSmtLib()).output).toBe("sat\n");
  });

  test("a quantifier's variable cannot be used outside it", () => {
    const constraints = new Constraints();
    let escaped = constraints.constant(true);
    constraints.forAll(0, 2, (i) => {
      escaped = i.eq(0);
      return true;
    });
    expect(() => constraints.check(escaped)).toThrow("outside its quantifier");
  });
});
