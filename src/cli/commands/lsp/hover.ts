import type { ClientCapabilities, Hover } from "vscode-languageserver";
import { showPattern } from "../../../core/abbreviation.js";
import type { ErrorData } from "../../../core/error-data.js";
import { dialectNamed } from "../../../dialects/registry.js";
import { describeGrowth, describeInput } from "../../../lint/growth.js";
import type { Use } from "../../../lint/uses.js";
import { forTerminal } from "../../failure.js";
import { patternText, whyInvalid } from "../../files/pattern-text.js";
import { counted, table } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { factRows } from "../explain/facts.js";
import { drawTree } from "../explain/tree.js";
import type { EditorText } from "./editor-text.js";
import type { Description } from "./worker/describe.js";

const MAX_TREE_ROWS = 60;

const USES: Readonly<Record<Use, string>> = {
  first: "a search",
  all: "a search for all matches",
  start: "a match at the start",
  sticky: "a match at a given place",
  whole: "a match of the whole text",
};

/** A pattern's description as a hover. All of it is one block of code, in which nothing is a link or markup. */
export function hoverOf(
  description: Description,
  text: EditorText,
  client: ClientCapabilities,
  terminal: Terminal,
): Hover {
  const body = sectionsOf(description, terminal)
    .flatMap((lines) => (lines.length > 0 ? lines.join("\n") : []))
    .join("\n\n");
  const range = text.rangeOf(description.range);
  if (!client.textDocument?.hover?.contentFormat?.includes("markdown"))
    return { range, contents: { kind: "plaintext", value: body } };
  const longestRun = (body.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  const fence = "`".repeat(longestRun + 1);
  return { range, contents: { kind: "markdown", value: `${fence}text\n${body}\n${fence}` } };
}

function sectionsOf({ pattern, facts, growth, error }: Description, terminal: Terminal): string[][] {
  const { dialect, source, uses, whyAssumed } = pattern;
  const heading = [
    `${dialectNamed(dialect).title}: ${showPattern(patternText(pattern))}`,
    `It is judged as ${uses.map((use) => USES[use]).join(", and as ")}.`,
    ...(whyAssumed ? [`The engine is assumed, as ${whyAssumed}.`] : []),
  ];
  if (error?.name === "PatternError") return [heading, [`It is ${whyInvalid(pattern, error)}`]];
  const rows = facts?.tree ?? [];
  const tree = drawTree(rows.slice(0, MAX_TREE_ROWS), source, terminal);
  if (rows.length > MAX_TREE_ROWS) tree.push(`… and ${counted(rows.length - MAX_TREE_ROWS, "more part")}`);
  const time =
    growth === undefined
      ? "Its time is undecided."
      : growth.growth === "linear"
        ? "Its time is linear in the length of the text."
        : `It can take ${describeGrowth(growth)} on ${describeInput(growth.input)}.`;
  return [heading, tree, table(facts ? factRows(facts, terminal) : []), error ? [time, whyUndecided(error)] : [time]];
}

/** `--timeout` does not lengthen a hover's time, so the usual advice would mislead. */
function whyUndecided(error: ErrorData): string {
  const reason = error.limit === "timeoutMs" ? "it needs more time than a hover has" : forTerminal(error).message;
  return `Not all is decided: ${reason.split("\n")[0]}`;
}
