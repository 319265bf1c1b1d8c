import { expect, test } from "vitest";
import { foundIn, foundInProject } from "../../support/files.js";

const inClass = (members: string) => `import java.util.*;\nimport java.util.regex.*;\nclass A {\n${members}\n}\n`;
const inMethod = (body: string) => inClass(`static final String W = "\\\\w";\nObject f(String t) {\n${body}\n}`);
const first = async (text: string) => (await foundInProject({ "A.java": text })).patterns[0];

test.each([
  [String.raw`"\\d\s\101\u00e9\\u0041\""`, String.raw`\d Aé\u0041"`],
  ['"""\n    a  \n\n      b\\s\n    c\\\n    d "e"\n    """', 'a\n\n  b \ncd "e"\n'],
  ['"""\n    a\n  b  """', "  a\nb"],
  [`A.W + '{' + (1 + 1) + "}"`, "\\w{2}"],
  ['String.format("%s%%%2$d", String.join("|", List.of("a", "b")), 3)', "a|b%3"],
  ['"%s+".formatted(Pattern.quote("."))', "\\Q.\\E+"],
  ['"a", Pattern.DOTALL | java.util.regex.Pattern.CASE_INSENSITIVE', "a/is"],
])("reads the pattern of %s", async (given, pattern) => {
  expect(await foundIn("java", inMethod(`Pattern.compile(${given});`))).toMatchObject({
    patterns: [pattern],
    dynamic: 0,
  });
});

test.each([
  "t.matches(t);",
  'String p = "a"; p += t; t.split(p);',
  "Pattern.compile(W, t.length());",
  "Pattern.compile('a' + 'b' + W);",
  "if (g() instanceof String W) Pattern.compile(W);",
  "list.forEach(W -> Pattern.compile(W));",
  "list.stream().map(Pattern::compile);",
  String.raw`Pattern.compile("\u005c\u005cd");`,
])("counts the unknown pattern of %s", async (body) => {
  expect(await foundIn("java", inMethod(body))).toMatchObject({ patterns: [], dynamic: 1 });
});

test("tells the methods of String from others of their names", async () => {
  const body = `t.trim().split("a"); var u = t + 1; u.replaceAll("b", ""); user.getName().matches("c");
    StringUtils.split(t, "("); Splitter.on(',').split("("); Path p = g(); p.matches("("); list.replaceAll(x -> x);`;
  const { patterns, unresolved } = await foundInProject({ "A.java": inMethod(body) });
  expect(patterns.map((each) => [each.source, each.escape === undefined])).toEqual([
    ["a", true],
    ["b", true],
    ["c", false],
  ]);
  expect(unresolved).toEqual([]);
});

test.each([
  ["return P.matcher(t).matches();", [{ use: "whole", reads: "test" }]],
  ["Matcher m = this.P.matcher(t); if (m.lookingAt()) return m.end();", [{ use: "start", reads: "span" }]],
  ["Matcher m = A.P.matcher(t); if (m.find()) return m.group(1);", [{ use: "first", reads: "anything" }]],
  ["var m = P.matcher(t); while (m.find()) n++;", [{ use: "all", reads: "span" }]],
  ["return P.matcher(t).find(2);", [{ use: "first", reads: "span" }, { use: "sticky" }]],
  ["return P.split(t);", [{ use: "all", reads: "span" }]],
])("sees all the runs of %s", async (body, runs) => {
  const text = inClass(`Object f(String t) { ${body} }\nprivate static final Pattern P = Pattern.compile("a");`);
  expect(await first(text)).toMatchObject({ runs, escape: undefined });
});

test.each([
  'static final Pattern P = Pattern.compile("a");',
  '@Getter private final Pattern p = Pattern.compile("a");',
  'static class B { private static final Pattern P = Pattern.compile("a"); } Object q = B.P;',
  ...[
    "return P;",
    "return P.matcher(t);",
    "return P.matcher(t).pattern();",
    "Matcher m = P.matcher(t); m.find(); return m.hitEnd();",
    'return "" + P;',
    "return P.pattern();",
    "return switch (t) { default -> P; };",
    "Pattern q; g(q = P);",
    "return P::matcher;",
  ].map((body) => `private static final Pattern P = Pattern.compile("a"); Object f(String t) { ${body} }`),
])("the pattern of %s escapes", async (members) => {
  expect((await first(inClass(members))).escape).toBeDefined();
});

test("reads @Pattern, and constants of other classes", async () => {
  const { patterns, unresolved } = await foundInProject({
    "src/test/java/a/b/A.java": `package a.b; import jakarta.validation.constraints.Pattern; import static a.c.C.Y;
      record A(@Pattern(flags = {Pattern.Flag.DOTALL}, regexp = B.X + Y) String s, @Pattern(regexp = B.open) String t) {}`,
    "src/main/java/a/b/B.java": 'package a.b; class B { static final String X = "x"; static String open = "o"; }',
    "src/main/java/a/c/C.java": 'package a.c; public interface C { String Y = "y"; }',
  });
  expect(patterns).toMatchObject([{ source: "xy", flags: "s", uses: ["whole"] }]);
  expect(unresolved).toHaveLength(1);
});

test("counts the flags that ask for other matching", async () => {
  const { unresolved } = await foundInProject({ "A.java": inMethod('Pattern.compile("(", Pattern.LITERAL);') });
  expect(unresolved).toMatchObject([{ cause: "engine" }]);
});
