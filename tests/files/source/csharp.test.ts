import { expect, test } from "vitest";
import { foundIn, foundInProject } from "../../support/files.js";

const inClass = (members: string) => `class A {\nconst string W = @"\\w";\n${members}\n}\n`;
const inMethod = (body: string) => inClass(`object F(string t) {\n${body}\n}`);
const first = async (text: string) => (await foundInProject({ "A.cs": text })).patterns[0];

test.each([
  [String.raw`"\\d\x41\u00e9\e\""`, '\\dAé\x1b"'],
  ['@"\\d""\n"', '\\d"\n'],
  ['@"""a"', '"a'],
  ['"""a"\\d"b"""', 'a"\\d"b'],
  ['"""\n    a\n\n     "b"\n    """', 'a\n\n "b"'],
  ['$@"{W}{{2}}\\d"', "\\w{2}\\d"],
  ['$$"""{{W}}{2}"""', "\\w{2}"],
  ['string.Format("{0}{{{1}}}", Regex.Escape("a. "), 2) + string.Join("|", "b", A.W)', "a\\.\\ {2}b|\\w"],
  ['options: RegexOptions.Singleline | RegexOptions.Compiled | RegexOptions.IgnoreCase, pattern: "a"', "a/is"],
])("reads the pattern of %s", async (given, pattern) => {
  expect(await foundIn("csharp", inMethod(`return new Regex(${given});`))).toMatchObject({
    patterns: [pattern],
    dynamic: 0,
  });
});

test.each([
  "Regex.IsMatch(t, t);",
  'Regex.IsMatch(t, $"{W,3}");',
  'var p = "a"; G(ref p); Regex.IsMatch(t, p);',
  'var p = "a"; (p, t) = G(); Regex.IsMatch(t, p);',
  "if (G() is string W) Regex.IsMatch(t, W);",
  "G(W => Regex.IsMatch(t, W));",
  'new Regex("a", G());',
  '#if X\nvar p = "a";\n#else\nvar p = "b";\n#endif\nnew Regex(p);',
])("counts the unknown pattern of %s", async (body) => {
  expect(await foundIn("csharp", inMethod(body))).toMatchObject({ patterns: [], dynamic: 1 });
});

test("finds each way to make a pattern", async () => {
  const text = `using R = System.Text.RegularExpressions.Regex;\n${inClass(`
    static readonly Regex Regex = new("a"); Regex? B { get; } = new("b"); Regex C => new("c");
    Regex[] d = [new("d")]; Regex E() { return new("e"); } object f = new R("f"); Uri other = new("(");
    [RegularExpressionAttribute("g")] public string G { get; set; }
    [GeneratedRegex("h", RegexOptions.Multiline, "en-US")] public static partial Regex H { get; }
    string I(string t) => Regex.Replace(t, "(") + System.Text.RegularExpressions.Regex.Replace(t, "i", "");`)}`;
  expect(await foundIn("csharp", text)).toMatchObject({ patterns: [..."abcdefg", "h/m", "i"], dynamic: 0 });
});

test.each([
  ["return R?.IsMatch(t);", [{ use: "first", reads: "test", from: undefined }]],
  ["return R.IsMatch(startat: 1, input: t);", [{ from: "given" }]],
  ["var m = this.R.Match(t); if (m.Success) return m.Index;", [{ use: "first", reads: "span" }]],
  ["return R.Match(t).NextMatch();", [{ use: "all", reads: "anything" }]],
  ['return R.Replace(t, "$1") + R.Replace(t, "");', [{ reads: "anything" }, { reads: "span" }]],
])("sees all the runs of %s", async (body, runs) => {
  const text = inClass(`readonly Regex R = new("a"); object F(string t) { ${body} }`);
  expect(await first(text)).toMatchObject({ runs, escape: undefined });
});

test.each([
  'internal Regex R = new("a");',
  '#if X\npublic Regex R = new("a");\n#endif',
  ...["return R;", 'return $"{R}";', "Regex P; return new B { P = R };", "return R.GetGroupNames();", "G(out R);"].map(
    (body) => `Regex R = new("a"); object F() { ${body} }`,
  ),
  'Regex R = new("a"); public Regex Q => R;',
  'Regex R = new("a"); public Regex Q { get { return R; } }',
])("the pattern of %s escapes", async (members) => {
  expect((await first(inClass(members))).escape).toBeDefined();
});

test("follows a generated pattern to its runs, though other parts of its class may have more", async () => {
  const text =
    'partial class A { [GeneratedRegex("a")] private static partial Regex R(); bool F(string t) => R().IsMatch(t); }';
  expect(await first(text)).toMatchObject({
    runs: [{ reads: "test" }],
    escape: { reason: expect.stringMatching(/partial/) },
  });
});

test("finds a constant in the file of another class", async () => {
  const { patterns } = await foundInProject({
    "App/Web/A.cs": "using App.Text; namespace App.Web; class A { Regex R = new(B.X + C.Y); }",
    "App/Text/B.cs": 'namespace App.Text { static class B { public const string X = "x"; } }',
    "App/C.cs": 'namespace App; static class C { public static readonly string Y = "y"; }',
  });
  expect(patterns).toMatchObject([{ source: "xy" }]);
});
