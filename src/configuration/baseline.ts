// `reglang-baseline.json`. Users keep it in their repositories, so every later release must read version 1.
import { findNodeAtLocation, getNodeValue } from "jsonc-parser";
import { parseJson } from "../files/data/json-syntax.js";
import { FormatError } from "../files/found.js";
import { groupBy } from "../files/group.js";
import { RULE_NAMES } from "../lint/names.js";
import { readDocument, type Schema } from "./document.js";
import { countProblems, type KnownProblem } from "./problems.js";

/** The known problems of each file, by its path from the baseline's folder. */
export type Baseline = ReadonlyMap<string, readonly KnownProblem[]>;

const VERSION = 1;
const TEXT = { type: "string" } as const;
const SCHEMA: Schema = {
  type: "object",
  properties: {
    version: { enum: [VERSION] },
    entries: {
      type: "array",
      items: {
        type: "object",
        properties: {
          file: TEXT,
          kind: { enum: [...RULE_NAMES, "invalid", "undecided", "unread"] },
          source: TEXT,
          flags: TEXT,
          count: { type: "integer", minimum: 1 },
        },
        required: ["file", "kind", "source", "flags", "count"],
        additionalProperties: false,
      },
    },
  },
  required: ["version", "entries"],
  additionalProperties: false,
};

/** Reads a baseline. Throws a `FormatError` at its first fault. */
export function parseBaseline(text: string): Baseline {
  const root = parseJson(text);
  const version = root && findNodeAtLocation(root, ["version"]);
  if (version?.type === "number" && version.value > VERSION)
    throw new FormatError(`version ${version.value} of the baseline needs a later release of reglang`, version.offset);
  const entries: (KnownProblem & { file: string })[] = getNodeValue(readDocument(text, SCHEMA)).entries;
  return new Map(
    Array.from(
      groupBy(entries, ({ file }) => file),
      ([file, known]) => [file, countProblems(known)],
    ),
  );
}

/** A baseline's text. The entries are sorted, and each has its own line, so that changes are small and merge well. */
export function printBaseline(baseline: Baseline): string {
  const lines = [...baseline.keys()].sort().flatMap((file) =>
    countProblems(baseline.get(file) ?? []).map((known) => {
      const members = Object.entries({ file, ...known }).map(([key, value]) => `"${key}": ${JSON.stringify(value)}`);
      return `\n    { ${members.join(", ")} }`;
    }),
  );
  return `{\n  "version": ${VERSION},\n  "entries": [${lines.join(",")}${lines.length > 0 ? "\n  " : ""}]\n}\n`;
}
