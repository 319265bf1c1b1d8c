import { expect, it } from "vitest";
import { Random } from "../../../src/core/random.js";
import { findMatches, fromJs, fromPython, fromSource, port, transform } from "../../../src/index.js";
import { thrownBy } from "../../support/dialect-agreement.js";
import { randomPattern, randomTexts } from "../../support/dialect-patterns.js";
import { fuzzSettings } from "../../support/fuzz.js";
import { hasPhp, IN_PHP, runPhp, searchInPhp } from "../../support/php.js";

const { raw } = String;
const pcre = (source: string, flags = "") => ({ dialect: "pcre", source, flags }) as const;

it.each([
  [/^abc\/\v$/iu, raw`^abc\/\x0B\z`, "iu"],
  [/\p{Dash_Punctuation}\d/u, raw`\p{Pd}[0-9]`, "u"],
  [{ dialect: "go", source: "(?m)^a$" }, "^a$", "mu"],
  [{ dialect: "go", source: "(?m)a\n^" }, raw`a\n(?<!.)`, "u"],
])("converts and ports case %#", (pattern, source, flags) => {
  expect(fromSource(pattern).toSource("pcre").flags).toBe(flags);
  expect(fromSource({ dialect: "pcre", ...fromSource(pattern).toSource("pcre") }).equals(pattern)).toBe(true);
  expect(port(pattern, "pcre")).toEqual({ source, flags });
});

it("keeps atomic parts and conditionals in a port", () => {
  const source = "(<)?(?>a|ab)c++(?(1)>|d)";
  expect(port({ dialect: "python", source }, "pcre")).toEqual({ source, flags: "u" });
});

it("writes a language of bytes without u", () => {
  expect(fromPython(raw`\xe9\d`, { flags: "b" }).toSource("pcre")).toEqual({ source: raw`\xE9\d`, flags: "" });
});

it("ports a class of all high bytes as one of all characters", () => {
  expect(port(pcre('"[^"]*"'), "js")).toEqual({ source: '"[^"]*"', flags: "u" });
});

it("gives a port whose groups alone differ", () => {
  expect(port(pcre("^(?:(a)|b)+$"), "js").differsOn).toBe("ab");
});

it("refuses a result that PCRE2 would", () => {
  expect(thrownBy(() => fromJs(/^(?:ab){20000}$/).toSource("pcre")).limit).toBe("programSize");
});

it.each([
  [raw`(a)?b\1`, "NoNaturalForm"],
  ["(a(?1)?b)", "Recursion"],
  [raw`a\Kb`, "MatchStartReset"],
])("refuses to port %s to JavaScript", (source, kind) => {
  expect(thrownBy(() => port(pcre(source), "js")).kind).toBe(kind);
});

it.runIf(hasPhp)(`writes what finds the same ${IN_PHP}`, () => {
  const { seed, numRuns } = fuzzSettings(60);
  const random = new Random(seed);
  const limits = { maxStates: 50_000 };
  const jobs = [];
  for (let run = 0; run < numRuns; run++) {
    const dialect = run % 2 ? "go" : "python";
    const pattern = { dialect, source: randomPattern(random, dialect) } as const;
    const texts = randomTexts(random, "abA\né", 10);
    thrownBy(() => jobs.push({ pattern, texts, ...fromSource(pattern).toSource("pcre", limits) }));
    thrownBy(() => jobs.push({ pattern, texts, isPort: true, ...port(pattern, "pcre", limits) }));
  }
  expect(jobs.length).toBeGreaterThan(numRuns);
  for (const [at, found] of searchInPhp(jobs).entries()) {
    const { pattern, texts, source, isPort, differsOn } = jobs[at];
    const read = (all) => (isPort ? JSON.stringify(all[0]) : all.length > 0);
    const own = texts.map((text) => read(findMatches(pattern, text)));
    if (differsOn === undefined) expect(found.map(read), `${pattern.source} as ${source}`).toEqual(own);
  }
});

const REPLACEMENTS = [
  ["(a)(b)?", raw`<$1|\2|$0|$3>`, "ac", "<a||a|>c"],
  ["(a)", `\${1}1$11$x\${x}`, "a", `a1$x\${x}`],
  ["(a)", raw`\$1\\1\\\1\n`, "a", raw`$1\1\a\n`],
  ["|a", "-", "ba", "-b---"],
  [raw`a\Kb`, "-", "abb", "a-b"],
];

it.each(REPLACEMENTS)("replaces %s by %s", (source, template, text, output) => {
  expect(transform().replaceAll(pcre(source), template).apply(text)).toBe(output);
});

it.runIf(hasPhp)(`gives those replacements ${IN_PHP}`, () => {
  const script = `$result = array_map(fn ($row) => preg_replace("~$row[0]~", $row[1], $row[2]), $given);`;
  expect(runPhp(script, REPLACEMENTS)).toEqual(REPLACEMENTS.map((row) => row[3]));
});

it("answers questions about a replacement, or refuses them", () => {
  const stepOf = (source: string) => transform().replaceAll(pcre(source), "");
  expect(stepOf(raw`(\.)(?1)/`).findInput(/\.\.\//)).toEqual({ input: "..././", output: "../" });
  expect(thrownBy(() => stepOf(raw`a\Kb+`).findInput(/ab/))).toMatchObject({ kind: "MatchStartReset" });
});
