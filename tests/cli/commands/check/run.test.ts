import { describe, expect, test } from "vitest";
import { checkRules } from "../../../../src/index.js";
import { reglang, reglangJson } from "../../../support/command.js";

const check = (stdin: string | Uint8Array, ...args: string[]) => reglang(["check", ...args], { stdin });
const verdicts = (stdin: string | Uint8Array, ...args: string[]) => reglangJson(["check", ...args], { stdin });

describe("findings", () => {
  test("each has its file, line and rule, and the rules that cover it", async () => {
    const files = { "rules.txt": "a\n\nb\nc\n[ab]\n/[]/\n" };
    expect(await reglang(["check", "rules.txt"], { files })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^warning: rules.txt:1: the rule is no literal.*\n$/),
      stdout: `rules.txt:5: shadowed: [ab]
  All that it matches is taken by these earlier rules together:
    line 1  a
    line 3  b

rules.txt:6: empty: /[]/
  It matches no string.

rules.txt: 5 rules, read as JavaScript: 1 shadowed, 1 empty.
`,
    });
  });

  test("--json holds the library's result", async () => {
    const rules = [/a/, /b/, /ab/, /a^/];
    expect(await verdicts(rules.join("\n"))).toMatchObject(checkRules(rules));
  });

  test("a rule that cannot be read keeps its index, and the others are checked", async () => {
    const list = "(\n\\N{DASH}\na\nab\n";
    expect(await verdicts(list, "--overlaps", "--dialect", "python")).toMatchObject({
      rules: [
        { line: 1, status: "invalid", error: { name: "PatternError" } },
        { line: 2, status: "undecided", error: { name: "UnsupportedError" } },
        { line: 3, status: "reachable" },
        { line: 4, status: "shadowed", shadowedBy: [2] },
      ],
      overlaps: [{ left: 2, right: 3, example: "ab" }],
    });
    expect((await check(list)).stdout).toMatch(/^<stdin>:1: invalid: \(\n.*checked without lines 1, 2\.\n$/s);
  });

  test.each([
    ["a\nb", [], 0],
    ["a\nb", ["--overlaps"], 1],
    ["a\nb", ["--overlaps", "--whole"], 0],
    ["a\na\n(", [], 2],
    ["/^(a+)\\1$/\n/^(?:aa)+$/", [], 3],
    ["b\nb\n/^(a+)\\1$/\n/^(?:aa)+$/", [], 1],
    ["/^(?=(?:a{7})+$)(?=(?:a{11})+$)(?:a{13})+$/", ["--max-states", "200"], 3],
    ["/^(?:a{37})+$/\n/^(?:a{41})+$/", ["--max-states", "500", "--overlaps"], 3],
  ])("%j with %j exits with %d", async (list, args, status) => {
    expect((await check(list, ...args)).status).toBe(status);
  });

  test("overlaps are gathered under the rule that has most, on either side of it", async () => {
    const { stdout } = await check("if\nelse\n[a-z]+\nfor\n", "--whole", "--overlaps");
    expect(stdout).toContain(`<stdin>:3: overlap: [a-z]+
  It loses to 2 earlier rules, on strings such as:
    line 1  if    "if"
    line 2  else  "else"
  It wins over 1 later rule, on strings such as:
    line 4  for  "for"
`);
    expect(stdout).toContain("1 shadowed, 3 overlaps.");
  });

  test("a rule that wins only outside ASCII is pointed out, unless it matches nothing else", async () => {
    const list = "(\n^[a-z0-9]$\n^\\d$\n^é$\n^(?:ü|ab)$\n";
    expect((await verdicts(list)).map((rule) => rule.asciiShadowedBy ?? "")).toEqual(["", "", [1], "", ""]);
    expect((await check("[0-9]\n\\d")).status).toBe(0);
  });

  test("progress is shown only on a terminal, and is taken away", async () => {
    const { stderr } = await reglang(["check", "-"], { stdin: "a\n", isTTY: true });
    expect(stderr).toBe("\r\x1b[KChecking rule 1 of 1\r\x1b[K");
  });
});

describe("lists", () => {
  test("spaces are kept, with a warning", async () => {
    const list = "a \n \n\t/b/\na\n";
    expect((await verdicts(list)).map((rule) => rule.pattern)).toEqual(["a ", "\t/b/", "a"]);
    const { stderr } = await check(list);
    expect(stderr).toContain('<stdin>:1: the trailing white space " " is part of the rule');
    expect(stderr).toContain("<stdin>:2: the line holds only white space");
    expect(stderr).toContain('<stdin>:3: the leading white space "\\t" is part of the rule');
    expect(stderr).toContain("<stdin>:3: the rule looks like a JavaScript literal");
  });

  test("a character that cannot be seen gets a warning", async () => {
    expect((await check("a b\na\u00a0b")).stderr).toMatch(/^warning: <stdin>:2: the rule holds U\+00A0 no-break space/);
  });

  test("each rule of a JSON array has the line that it is on", async () => {
    expect(await verdicts('\n[\r\n  "a\\"\\n", "\\\\\\\\",\n\n  ""\n]')).toMatchObject([
      { line: 3, pattern: 'a"\n' },
      { line: 3, pattern: "\\\\" },
      { line: 5, pattern: "" },
    ]);
  });

  test.each(["[abc]", "[123]", "[\"']", '["\\\\]', '["a"]+', "[\"'][^\"']*[\"']", '[ "]'])(
    "%s is a pattern",
    async (text) => {
      expect(await verdicts(`${text}\n`)).toMatchObject([{ pattern: text }]);
    },
  );

  test.each(['[1,"a"]', '[{"a": b}]', '[{"name":"a","tags":["b"]}]'])("%s is not taken for one rule", async (text) => {
    expect(await check(text)).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("--format lines"),
    });
  });

  test("comments are skipped on request, which is suggested where a line looks like one", async () => {
    expect(await verdicts("# pets\n  #\ncat\n", "--comments")).toMatchObject([{ line: 3 }]);
    expect((await check("cat\n# pets\n")).stderr).toMatch(/^warning: <stdin>:2: .*--comments\n$/);
    expect((await check("#[0-9a-f]{6}\n")).stderr).toBe("");
  });

  test("a file that is plainly something else gets one error, unless lines are asked for", async () => {
    const text = "server {\n  location ~ ^/a {\n  }\n}\n";
    expect(await check(text)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("looks like") });
    expect(await verdicts(text, "--format", "lines")).toHaveLength(4);
  });

  test("a path that looks like a literal gets a warning, unless the user says", async () => {
    expect((await check("/shop/\n/workshops\n")).stderr).toMatch(/^warning: <stdin>:1: .*JavaScript.*--no-literals/);
    expect(await verdicts("/shop/\n/shop/cart\n", "--no-literals")).toMatchObject([{}, { status: "shadowed" }]);
    expect((await check("/shop/\n/workshops\n", "--dialect", "js", "--dialect", "rust")).stderr).toBe("");
  });

  test("--format settles what could be either", async () => {
    expect(await verdicts('["a"]')).toMatchObject([{ pattern: "a" }]);
    expect(await verdicts('["a"]', "--format", "lines")).toMatchObject([{ pattern: '["a"]' }]);
  });

  test.each([
    ['["a",\n"\\d"]', ":2: not valid JSON: a string has a bad escape"],
    ['[\n"a"\n"b"]', ":3: not valid JSON: comma expected"],
    ["[\n1]", ": no list of patterns was found"],
    ['["a", "b', ":1: not valid JSON: unexpected end of string"],
    ['["a", "b"] x', ":1: not valid JSON"],
  ])("broken JSON %j is not taken for lines", async (list, message) => {
    expect(await check(list)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("a list past a fixed limit is refused", async () => {
    expect((await verdicts("a\n".repeat(20_001))).error).toMatchObject({ limit: "listRules" });
    expect((await verdicts("a".repeat(2_000_001))).error).toMatchObject({ limit: "listLength" });
  });

  test("a list gives the same result however it was saved", async () => {
    const expected = await verdicts("é\n\néa\n");
    expect(await verdicts(Buffer.from("\ufeffé\r\n\r\néa", "utf16le"))).toEqual(expected);
    expect(await verdicts(Buffer.from("é\r\réa", "latin1"), "--encoding", "latin1")).toEqual(expected);
  });

  test.each([
    ["absent", 2, "error: absent: there is no such file\n"],
    ["folder", 2, "error: folder: this is a folder, not a file\n"],
    ["folder/empty", 0, "warning: folder/empty: there are no rules\n"],
    ["object.json", 2, expect.stringContaining("object.json: no list of patterns was found")],
  ])("the file %s", async (name, status, stderr) => {
    const files = { "folder/empty": "", "object.json": '{"rules": []}' };
    expect(await reglang(["check", name], { files })).toMatchObject({ status, stdout: "", stderr });
  });
});

describe("files", () => {
  const SAME_LISTS = {
    "a.json": '{"x": [ // é\n{"regex": "é", "flags": "i"},\n{"regex": "É1"},],\n"y": [\n{"regex": "é"}]}',
    "a.yaml": "x:\n- { regex: é, regex_flag: i }\n- regex: É1\ny:\n- regex: é\n",
    "a.toml": "x = [\n{ regex = 'é', flags = 'i' },\n{ regex = 'É1' }]\n[[y]]\nregex = 'é'\n",
    "a.ts": "const x: RegExp[] = [\n/é/i,\nnew RegExp('É1')];\nconst y = [\n/é/];",
    "a.py": "import re\nx = [re.compile('é', re.I),\n re.compile('É1')]\ny = [\nre.compile('é')]",
    "a.go":
      'package a\nvar x = []R{regexp.MustCompile("(?i)é"),\nregexp.MustCompile("É1")}\nvar y = []R{\nregexp.MustCompile("é")}',
    "a.rs": 'fn f() { [\nRegex::new("(?i)é"),\nRegex::new("É1")];\n[\nRegex::new("é")]; }',
  };

  test.each(Object.entries(SAME_LISTS))("each array of %s is a list, however it was saved", async (name, text) => {
    const read = (content, ...args) => reglangJson(["check", name, ...args], { files: { [name]: content } });
    const expected = await read(text);
    expect(expected).toMatchObject([
      { list: 0, line: 2, status: "reachable" },
      { list: 0, line: 3, status: "shadowed", shadowedBy: [0] },
      { list: 1, line: 5, status: "reachable" },
    ]);
    expect(await read(Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le"))).toEqual(expected);
    expect(await read(Buffer.from(text.replaceAll("\n", "\r"), "latin1"), "--encoding", "latin1")).toEqual(expected);
  });

  test("indexes count through all the lists, and no pair spans two", async () => {
    expect(await verdicts('[["a"],["a","ab"]]', "--overlaps")).toMatchObject({
      rules: [{}, {}, { shadowedBy: [1] }],
      overlaps: [{ left: 1, right: 2 }],
    });
  });

  test("what is built at run time is counted", async () => {
    expect(await check("[/a/, new RegExp(b), /ab/]", "--format", "js")).toMatchObject({
      status: 1,
      stderr: "warning: <stdin>: passed over 1 pattern built at run time\n",
    });
  });

  test("a rule in code that does not parse is not passed as clean", async () => {
    const stdout = expect.stringContaining("without 1 pattern in code that could not be parsed");
    expect(await check("[/a/, /b/];\nconst = = /c/", "--format", "js")).toMatchObject({ status: 3, stdout });
  });

  test("patterns outside any list are checked alone", async () => {
    const rules = await verdicts("f(/a/); f(/a/); f(/a^/)", "--format", "js");
    expect(rules.map(({ list, status }) => `${list} ${status}`)).toEqual(["0 reachable", "1 reachable", "2 empty"]);
  });

  test.each([
    ["search(t)", "rsss", "read as Python: 3"],
    ["match(t)", "rsre", "read as Python, at the start: 1"],
    ["fullmatch(t)", "rrre", "read as Python, whole string: 1"],
    ["match(t, at)", "rsrr", "read as Python, first-match lexer: 1"],
  ])("a Python list is checked as its loop runs it: %s", async (call, statuses, summary) => {
    const rules = ["a", "ab", "ba", "(?<=a)c"].map((rule) => `re.compile("${rule}")`);
    const code = `import re\nRULES = [${rules}]\nfor rule in RULES: rule.${call}\n`;
    expect((await verdicts(code, "--format", "python")).map(({ status }) => status[0]).join("")).toBe(statuses);
    expect((await check(code, "--format", "python")).stdout).toContain(summary);
  });

  test("a lone call of re.match is anchored", async () => {
    const code = 're.match("(?<=a)b", t); re.compile("(?<=a)b").match(t, 1)';
    expect(await verdicts(code, "--format", "python")).toMatchObject([{ status: "empty" }, { status: "reachable" }]);
  });

  test("Django matches a route that ends in $ whole", async () => {
    const routes = "[re_path('a$', v), re_path('^ba$', v), re_path('^a$', v)]";
    expect(await verdicts(routes, "--format", "python")).toMatchObject([
      {},
      { status: "reachable" },
      { shadowedBy: [0] },
    ]);
  });
});

describe("lexers", () => {
  const statuses = async (list, ...args) => (await verdicts(list, ...args)).map(({ status }) => status[0]).join("");

  test("the first or the longest match wins", async () => {
    expect(await statuses("<\n<=\n[a-z]+\nif\n=<\n", "--lexer", "first")).toBe("rsrsr");
    expect(await statuses("<\n<=\n[a-z]+\nif\n=<\n", "--lexer", "longest")).toBe("rrrsr");
  });

  test("an object's values are the rules", async () => {
    expect(await statuses("compile({ less: /</, most: /<=/ })", "--lexer", "first", "--format", "js")).toBe("rs");
  });
});

test("a longest-match lexer warns of a lazy repeat, and says what flex and ANTLR do", async () => {
  expect((await check("a+?\naa\n", "--lexer", "longest")).stderr).toMatch(
    /^warning: <stdin>:1: .*lazy.*flex.*ANTLR.*\n$/,
  );
  expect((await check("a+?\naa\n", "--lexer", "first")).stderr).toBe("");
});

test("a file for an engine that is lacking is refused by name", async () => {
  const stderr = expect.stringContaining("a TextMate grammar, and reglang lacks Oniguruma");
  expect(await check('{"scopeName": "a", "patterns": [{"match": "a"}]}')).toMatchObject({ status: 2, stderr });
});

test("a list of data may have a dialect for each rule", async () => {
  const rules = await verdicts('["/a/i", "A"]', "--dialect", "js", "--dialect", "go");
  expect(rules).toMatchObject([{ dialect: "js" }, { dialect: "go", status: "shadowed" }]);
});

test("a file of grok patterns is not taken for another dialect without a word", async () => {
  const { stderr } = await reglang(["check"], { stdin: "INT \\d+\nPORT %{INT:port}" });
  expect(stderr).toMatch(/:2: this looks like grok/);
});
