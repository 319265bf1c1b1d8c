import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ArgumentError } from "../../src/core/errors.js";
import { Solver, solve } from "../../src/solver/index.js";
import { fuzzSettings } from "../support/fuzz.js";
import { answerOf, run } from "../support/scripts.js";

const linesOf = (script: string) => solve(script, { checkModels: true }).output.split("\n").slice(0, -1);

describe("commands", () => {
  test("solve gives the answers and the output", () => {
    expect(solve('(check-sat) (echo "hi") (assert false) (check-sat) (exit) (check-sat)')).toStrictEqual({
      answers: ["sat", "unsat"],
      output: 'sat\n"hi"\nunsat\n',
    });
  });

  test("get-model lists the declared constants, in a form that reads back", () => {
    const declarations = `(declare-const |a b| String) (declare-fun __proto__ () Bool) (declare-const n Int)
      (declare-const r RegLan) (declare-const |let| String) (define-const alias Int n)`;
    const assertions = String.raw`(assert (= |a b| "\u{1b}""\u{1f980}")) (assert __proto__) (assert (= n (- 3)))
      (assert (= r (re.++ (re.loop (re.range "a" "c") 2) (re.comp (str.to_re "d")))))`;
    const model = linesOf(`${declarations} ${assertions} (check-sat) (get-model)`).slice(1);
    expect(model.toSpliced(4, 1)).toEqual([
      "(",
      String.raw`  (define-fun |a b| () String "\u{1B}\u{22}\u{1F980}")`,
      "  (define-fun __proto__ () Bool true)",
      "  (define-fun n () Int (- 3))",
      '  (define-fun |let| () String "")',
      ")",
    ]);
    expect(linesOf(`${model.slice(1, -1).join("")} ${assertions} (check-sat)`)).toEqual(["sat"]);
  });

  test.each(["a\nb", "a\tb", "STRING", "NUMERAL", "par", "check-sat", "1st", "", "é\xa0", "\x1b[2J", "\x9b\u202e"])(
    "the symbol %j reads back from a model and from get-value",
    (name) => {
      const check = `(assert (= |${name}| "v")) (check-sat)`;
      const { output } = solve(`(declare-const |${name}| String) ${check} (get-model) (get-value (|${name}|))`);
      const [, definition, symbol] = /^sat\n\((.*)\n\)\n\(\((.*) "v"\)\)\n$/s.exec(output);
      expect(definition).toBe(`\n  (define-fun ${symbol} () String "v")`);
      expect(symbol).toMatch(/^\|[\t\n -~é\xa0]*\|$/);
      expect(linesOf(`${definition} ${check}`)).toEqual(["sat"]);
    },
  );

  test("a model names every declared symbol", () => {
    const sorts = "(declare-sort |my sort| 0)";
    const model = linesOf(`${sorts} (declare-fun f (String Int) Bool) (declare-const u |my sort|) (declare-const r Real)
      (declare-const b (_ BitVec 8)) (define-fun g ((a Int)) Int a) (check-sat) (get-model)`).slice(2, -1);
    expect(model).toEqual([
      "  (define-fun f ((x0 String) (x1 Int)) Bool false)",
      "  (define-fun u () |my sort| (as |@my sort_0| |my sort|))",
      "  (define-fun r () Real 0.0)",
      "  (define-fun b () (_ BitVec 8) (_ bv0 8))",
    ]);
    expect(linesOf(`${sorts} ${model.join("")} (check-sat)`)).toEqual(["sat"]);
    expect(linesOf("(declare-fun f (Int) Bool) (check-sat) (get-value ((f 1)))")).toEqual(["sat", "(((f 1) false))"]);
  });

  test("a label outlives the query that made it, until its level is popped", () => {
    const { output } = run(`(push) (check-sat-assuming ((! p :named a))) (get-value ((! (not a) :named b)))
      (assert (and a b)) (check-sat) (pop) (declare-const a Int) (declare-const b Int)`);
    expect(output).toBe("sat\n(((! (not a) :named b) false))\nunsat\n");
  });

  test.each(["(assert (frob x))", "(declare-const x Int)", "(pop)", "(declare-datatype D ((d (field Int))))"])(
    "the rejected command %s leaves the model in place",
    (command) => expect(run(`(assert p) (check-sat) ${command} (get-value (p))`).output).toMatch(/\n\(\(p true\)\)\n$/),
  );

  test("responses go to the regular output channel, which is never a file", () => {
    const channel = (name: string) => `(set-option :regular-output-channel "${name}")`;
    const { output, errorOutput } = run(`(get-option :regular-output-channel) ${channel("stderr")} (check-sat)
      ${channel("stdout")} ${channel("out.txt")}`);
    expect([output, errorOutput]).toEqual(['"stdout"\nunsupported\n', "sat\n"]);
  });

  test("get-value evaluates any term, and repeats it on one line", () => {
    const { output } = run('(assert (= x "ab")) (check-sat) (get-value (x ( str.len ; note\n(str.++ x x ) )))');
    expect(output).toBe('sat\n((x "ab")\n ((str.len (str.++ x x)) 4))\n');
  });

  test("a model lasts until the assertions change", () => {
    expect(run("(check-sat) (assert p) (get-model)").output).toMatch(/^sat\n\(error "2:24: there is no model/);
  });

  test("push and pop scope names and assertions", () => {
    const script = `(push 3) (declare-const a Bool) (assert (and a (not a))) (check-sat) (pop 1) (check-sat)
      (declare-const a String) (assert false) (get-info :assertion-stack-levels) (pop 2) (check-sat) (pop 1)`;
    expect(linesOf(script)).toEqual([
      "unsat",
      "sat",
      "(:assertion-stack-levels 2)",
      "sat",
      '(error "2:102: cannot pop 1 of 0 levels")',
    ]);
  });

  test("reset-assertions keeps options and global names, and reset keeps nothing", () => {
    const start = "(declare-const a Bool) (assert false) (push 1)";
    expect(linesOf(`${start} (reset-assertions) (declare-const a Int) (check-sat)`)).toEqual(["sat"]);
    const global = `(set-option :global-declarations true) ${start}`;
    expect(linesOf(`${global} (reset-assertions) (assert a) (check-sat)`)).toEqual(["sat"]);
    expect(linesOf(`${global} (reset) (get-option :global-declarations) (declare-const a Int)`)).toEqual(["false"]);
  });

  test("assumptions hold for one check", () => {
    const { output } = run(
      '(assert (= p (= x "a"))) (check-sat-assuming (p (not p))) (check-sat-assuming (p)) (get-value (x))',
    );
    expect(output).toBe('unsat\nsat\n((x "a"))\n');
  });

  test("functions, sorts and named terms", () => {
    const script = `(define-sort Second (A B) B) (define-sort Text () (Second Int String))
      (define-fun wrap ((x Text) (n Int)) Bool (and (str.prefixof "<" x) (= (str.len x) n)))
      (assert (! (wrap y 2) :weight (1 2) :named first)) (assert (wrap z 3)) (check-sat) (assert (not first))`;
    expect(answerOf(script)).toBe("sat\nunsat");
  });

  test("print-success answers every command", () => {
    const script =
      "(set-option :print-success true) (set-logic QF_S) (set-option :frob 1) (get-proof) (check-sat) (exit)";
    expect(linesOf(script)).toEqual(["success", "success", "unsupported", "unsupported", "sat", "success"]);
  });

  test("get-info gives the package's name and version", () => {
    const { name, version } = JSON.parse(readFileSync("package.json", "utf8"));
    expect(linesOf("(get-info :name) (get-info :version)")).toEqual([`(:name "${name}")`, `(:version "${version}")`]);
  });

  test("what is printed stays text", () => {
    const script =
      '(echo "\x1b[2J\n""") (declare-const |\x1b\n| Bool) (assert |"\x07|) (reset) (declare-const |\x1b| Bool) (check-sat) (get-model)';
    const lines = linesOf(script);
    expect(lines.slice(0, 2)).toEqual([
      String.raw`"\u001b[2J\u{a}"""`,
      String.raw`(error "3:17: unknown symbol '""\u{7}'")`,
    ]);
    expect(lines.join("")).toMatch(/^[ -~]*$/);
  });
});

describe("bad input", () => {
  test.each([
    ["(assert (= x 1))", "2:14: expected a term of sort String, not Int"],
    ["(assert (str.len x))", "2:9: expected a term of sort Bool, not Int"],
    ["(assert (frob x))", "2:9: unknown function 'frob'"],
    ["(assert p q)", "2:11: expected ')', found 'q'"],
    ["(assert (not p { q))", "2:16: invalid token '{'"],
    ["assert p)", "2:1: expected a command, found 'assert'"],
  ])("while %s is in scope, no answer is sat", (command, message) => {
    const { output } = run(
      `${command}\n(check-sat) (push) (assert false) (check-sat) (pop) (reset-assertions) (check-sat)`,
    );
    expect(output).toBe(`(error "${message}")\nunknown\nunsat\nsat\n`);
    expect(run(`(push)\n${command}\n(pop) (check-sat)`).answers).toEqual(["sat"]);
  });

  test.each([
    ["(declare-const x Int)", "2:16: the symbol 'x' is already in use"],
    ["(declare-const a Strung)", "2:18: unknown sort 'Strung'"],
    ["(define-const a Int (! p :named b)) (declare-const b Int)", "2:21: expected a term of sort Int, not Bool"],
    ["(set-option :print-success 1)", "2:28: expected true or false, found '1'"],
    [")", "2:1: expected a command, found ')'"],
  ])("%s has no effect", (command, message) => {
    expect(answerOf(command)).toBe(`(error "${message}")\nsat`);
  });

  test("a recursive definition may be false, so it rules out sat", () => {
    expect(answerOf("(define-fun-rec f () Bool (not f))")).toBe("unsupported\nunknown");
  });

  test("an unfinished command is shown where it starts", () => {
    expect(linesOf("\n (assert (not true)")).toEqual([
      `(error "2:2: the command that starts here is not closed: a ')' is missing")`,
    ]);
  });

  test("bad arguments are exceptions", () => {
    expect(() => solve("", { timeoutMs: -1 })).toThrow(ArgumentError);
    expect(() => solve(undefined)).toThrow(ArgumentError);
  });
});

describe("Solver", () => {
  test("answers a command as soon as it is complete", () => {
    const solver = new Solver();
    expect(solver.write("(check-s").output).toBe("");
    expect(solver.write("at)").output).toBe("sat\n");
    expect(solver.write("(oops)").output).toBe(`(error "1:13: unknown command 'oops'")\n`);
    expect([solver.errorCount, solver.exited]).toEqual([1, false]);
    expect(solver.write("(exit)(check-sat)").output).toBe("");
    expect(solver.exited).toBe(true);
  });

  test("chunks, line ends and a byte-order mark change nothing", () => {
    const script = `; a comment with ( and "\n(declare-const |x)\n| String) stray\n(assert (= |x)\n| "🦀;""(\n"))
      (check-sat) (get-model) (echo "🦀") (oops)\n(assert (forall ((b Bool)) b))\n(check-sat) (assert`;
    const whole = new Solver().end(script);
    expect(whole.answers).toEqual(["sat", "unknown"]);
    const sizes = fc.array(fc.nat(12), { minLength: 60, maxLength: 60 });
    const property = fc.property(
      fc.constantFrom("\n", "\r", "\r\n"),
      fc.constantFrom("", "\ufeff"),
      sizes,
      (eol, mark, cuts) => {
        const solver = new Solver();
        let rest = mark + script.replaceAll("\n", eol);
        const responses = cuts.map((size) => {
          const chunk = rest.slice(0, size);
          rest = rest.slice(size);
          return solver.write(chunk);
        });
        responses.push(solver.end(rest));
        expect(responses.map(({ output }) => output).join("")).toBe(whole.output);
        expect(responses.flatMap(({ diagnostics }) => diagnostics)).toEqual(whole.diagnostics);
      },
    );
    fc.assert(property, fuzzSettings(100));
  });
});

test("a regex's value keeps its words whole", () => {
  const regex = '(re.++ (str.to_re "id-") (re.range "0" "9") (re.* (str.to_re "ab")))';
  const { output } = run(`(define-const r RegLan ${regex}) (check-sat) (get-value (r))`);
  expect(output).toBe(`sat\n((r ${regex}))\n`);
});
