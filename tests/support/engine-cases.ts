// The tests that Java and .NET share: tables of cases, which run in reglang and, where it is installed, in the engine.
import { expect, it } from "vitest";
import { Random } from "../../src/core/random.js";
import { findMatches, fromSource, PatternError, port, transform, UnsupportedError } from "../../src/index.js";
import { fuzzSettings } from "./fuzz.js";
import { hasEngine, inEngine, runIn } from "./programs.js";

interface Cases {
  /** A pattern, a text, and each match with its groups in parentheses. */
  readonly matches: readonly (readonly [source: string, text: string, found: string])[];
  /** A pattern, the kind of its error, and the text that this points at. */
  readonly invalid: readonly (readonly [source: string, kind: string, place: string])[];
  readonly refused: readonly (readonly [source: string, kind: string])[];
  readonly replaced: readonly (readonly [source: string, template: string, text: string, result: string])[];
  /** What random patterns are made of, beside letters, groups and repeats. */
  readonly atoms: readonly string[];
}

const WRITTEN = [
  /^\d+(?:px|em)$/i,
  /\ba\b/,
  /^.$/u,
  /^.$/,
  /(?<=a.)b/u,
  /^(?:^|a){2}b/,
  /é|😀+/iu,
  /^a$/m,
  /(?<!a)(?!b)/u,
  /(a)(?<n>b)(c)\3/,
];
const PROBES = ["", "a", "ab", "a\n", "b\ra\r\n", "a\u0301", "É", "😀", "a😀b", "12PX", "abcc"];

const show = (matches, text: string): string =>
  matches
    .map(
      ([whole, ...groups]) =>
        `<${text.slice(...whole)}>${groups.map((span) => `(${span ? text.slice(...span) : "-"})`).join("")}`,
    )
    .join(" ");

function errorOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

/** Declares the tests of one dialect. */
export function testDialect(dialect: "java" | "dotnet", { matches, invalid, refused, replaced, atoms }: Cases): void {
  const allOf = (source: string, text: string) => findMatches({ dialect, source }, text, { mode: "all" });
  const withEngine = (name: string, test: () => void) =>
    it.runIf(hasEngine(dialect))(`${name} ${inEngine(dialect)}`, test, 120_000);

  it.each(matches)("finds %s in %j", (source, text, found) => expect(show(allOf(source, text), text)).toBe(found));

  it.each(invalid)("rejects %s", (source, kind, place) => {
    const error = errorOf(() => fromSource({ dialect, source }));
    expect(error).toBeInstanceOf(PatternError);
    expect([error.kind, source.slice(error.span.start.offset, error.span.end.offset)]).toEqual([kind, place]);
  });

  it.each(refused)("refuses %s", (source, kind) => {
    const error = errorOf(() => fromSource({ dialect, source }));
    expect([error?.name, error?.kind]).toEqual(["UnsupportedError", kind]);
  });

  it.each(replaced)("replaces %s by %s", (source, template, text, result) => {
    expect(transform().replaceAll({ dialect, source }, template).apply(text)).toBe(result);
  });

  withEngine("has the same cases", () => {
    const found = runIn(dialect, [
      ...matches.map(([source, text]) => ({ source, texts: [text] })),
      ...replaced.map(([source, template, text]) => ({ source, template, texts: [text] })),
      ...[...invalid, ...refused].map(([source]) => ({ source, texts: [] })),
    ]);
    expect(matches.map(([source, text]) => [source, text, show(found.shift()[0], text)])).toEqual(matches);
    expect(replaced.map(() => String.fromCharCode(...found.shift()[0]))).toEqual(replaced.map((each) => each[3]));
    expect(found).toEqual([...invalid.map(() => null), ...refused.map(() => [])]);
  });

  withEngine("writes patterns that mean the same", () => {
    const converted = WRITTEN.map((pattern) => ({ ...fromSource(pattern).toSource(dialect), texts: PROBES }));
    const ports = WRITTEN.map((pattern) => ({ pattern, ...port(pattern, dialect), texts: PROBES })).filter(
      ({ differsOn }) => differsOn === undefined,
    );
    const found = runIn(dialect, [...converted, ...ports]);
    for (const pattern of WRITTEN) {
      const accepted = found.shift().map((all) => all.length > 0);
      expect(accepted, String(pattern)).toEqual(PROBES.map((text) => fromSource(pattern).matches(text)));
    }
    expect(ports.length).toBeGreaterThan(5);
    for (const { pattern } of ports) {
      expect(
        found.shift().map(([first]) => first),
        String(pattern),
      ).toEqual(PROBES.map((text) => findMatches(pattern, text)[0]));
    }
  });

  withEngine("has the matches and strings of random patterns", () => {
    const { seed, numRuns: runs } = fuzzSettings(300);
    const random = new Random(seed);
    const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
    const row = (make: () => string, most: number) => Array.from({ length: 1 + random.below(most) }, make).join("");
    const piece = (depth: number): string => {
      const inner = () => row(() => piece(depth - 1), 2);
      const count = pick(["", "", "*", "+", "?", "*?", "+?", "{2}", "{0,2}", "{2,}"]);
      if (depth === 0 || random.below(2) === 0)
        return random.below(5) ? pick(["a", "b", "[^a]", "."]) + count : pick(atoms);
      if (random.below(6) === 0) return `(${pick(["?=", "?!", "?<=", "?<!"])}${inner()})`;
      return `(${pick(["", "", "?:", "?>"])}${inner()}${random.below(2) ? "" : `|${inner()}`})${count}`;
    };
    const texts = () => Array.from({ length: 8 }, () => row(() => pick([..."aaabb\n\r😀\u0301"]), 5));
    const jobs = Array.from({ length: runs }, () => ({ source: piece(2) + piece(2), texts: texts() }));
    const isSettled = (source: string) => !(errorOf(() => allOf(source, "")) instanceof UnsupportedError);
    const settled = jobs.filter(({ source }) => isSettled(source));
    expect(settled.length).toBeGreaterThan(0.9 * runs);
    for (const [at, found] of runIn(dialect, settled).entries()) {
      const { source, texts } = settled[at];
      const error = errorOf(() => fromSource({ dialect, source }));
      expect(error instanceof PatternError, source).toBe(found === null);
      if (found === null) continue;
      expect(JSON.stringify(texts.map((text) => allOf(source, text))), source).toBe(JSON.stringify(found));
      if (error) continue;
      const language = fromSource({ dialect, source });
      expect(
        texts.map((text) => language.matches(text)),
        source,
      ).toEqual(found.map((all) => all.length > 0));
    }
  });
}
