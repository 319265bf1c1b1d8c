// Runs each row of the manual's table of differences, in reglang and in the engines.
import { readFileSync } from "node:fs";
import { RE2JS } from "re2js";
import { RRegex } from "rregex";
import { describe, expect, it } from "vitest";
import { findMatches, listDialects } from "../../src/index.js";
import { hasPhp, IN_PHP, searchInPhp } from "../support/php.js";
import { hasEngine, inEngine, runIn } from "../support/programs.js";
import { hasPython, searchInPython } from "../support/python-re.js";

const DIALECTS = listDialects().map(({ name }) => name);
const flagsOf = (dialect) => (dialect === "js" || dialect === "pcre" ? "u" : "");

const page = readFileSync("docs/dialects.md", "utf8");
const rows = [...page.slice(page.indexOf("| Difference")).matchAll(/^\| (.*) \|$/gm)].slice(1).map(([, line]) => {
  const [name, source, text, ...cells] = line
    .split(" | ")
    .map((cell) => cell.replace(/^`(.*)`$/, "$1").replaceAll("\\|", "|"));
  return { name, source, text: JSON.parse(text), cells };
});

/** A cell, from the texts of each match and its groups. */
function cellOf(search) {
  const quote = (text) =>
    JSON.stringify(text).replace(/[\u0085\ufeff]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`);
  const show = ([whole, ...groups]) =>
    quote(whole) + groups.map((group) => `(${group == null ? "unset" : quote(group)})`).join("");
  try {
    return search().map(show).join(" ") || "none";
  } catch {
    return "invalid";
  }
}

const textsOf = (matches, text) => matches.map((match) => match.map((span) => span && text.slice(...span)));

/** Go's rule for empty matches is applied here, since re2js has Java's. */
function searchInRe2(source, text) {
  const matcher = RE2JS.compile(source).matcher(text);
  const matches = [];
  for (let end = -1; matcher.find(); end = matcher.end()) {
    if (matcher.end() > end)
      matches.push(Array.from({ length: matcher.groupCount() + 1 }, (_, group) => matcher.group(group)));
  }
  return matches;
}

it("has rows, in each of which the dialects differ", () => {
  expect(rows.length).toBeGreaterThan(30);
  expect(rows.filter(({ cells }) => cells.length !== DIALECTS.length || new Set(cells).size === 1)).toEqual([]);
});

describe.each(rows)("$name", ({ source, text, cells }) => {
  it("is what reglang finds", () => {
    const search = (dialect) => findMatches({ dialect, source, flags: flagsOf(dialect) }, text, { mode: "all" });
    expect(DIALECTS.map((dialect) => cellOf(() => textsOf(search(dialect), text)))).toEqual(cells);
  });

  it("is what RegExp, Rust's regex and re2js find", () => {
    const searches = [
      () => [...text.matchAll(new RegExp(source, "gu"))],
      () => new RRegex(source).capturesAll(text).map(({ get }) => get.map(({ value }) => value)),
      () => searchInRe2(source, text),
    ];
    expect(searches.map(cellOf)).toEqual(cells.slice(0, 3));
  });
});

it.runIf(hasPython)("has what Python finds in every row", () => {
  const found = searchInPython(rows.map(({ source, text }) => ({ source, texts: [text], newest: true })));
  const own = rows.map(({ text }, i) => (found[i] ? cellOf(() => textsOf(found[i][0].all, text)) : "invalid"));
  expect(own).toEqual(rows.map(({ cells }) => cells[3]));
});

it.runIf(hasPhp)(`has what every row gives ${IN_PHP}`, () => {
  const found = searchInPhp(rows.map(({ source, text }) => ({ source, flags: "u", texts: [text] })));
  const own = rows.map(({ text }, i) => (found[i] ? cellOf(() => textsOf(found[i][0], text)) : "invalid"));
  expect(own).toEqual(rows.map(({ cells }) => cells[DIALECTS.indexOf("pcre")]));
});

for (const engine of ["java", "dotnet"] as const) {
  it.runIf(hasEngine(engine))(`has what every row gives ${inEngine(engine)}`, () => {
    const found = runIn(
      engine,
      rows.map(({ source, text }) => ({ source, texts: [text] })),
    );
    const own = rows.map(({ text }, i) => (found[i] ? cellOf(() => textsOf(found[i][0], text)) : "invalid"));
    expect(own).toEqual(rows.map(({ cells }) => cells[DIALECTS.indexOf(engine)]));
  });
}
