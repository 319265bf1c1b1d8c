// What `reglang.json` may hold. The build writes this out as the package's JSON Schema.
import { DIALECTS } from "../dialects/registry.js";
import { defaultLevelOf, RULE_NAMES, RULE_SUMMARIES } from "../lint/names.js";
import type { Schema } from "./document.js";

const LEVELS = ["off", "warning", "error"];
const GLOBS = { type: "array", items: { type: "string" } } as const;

const SETTINGS: Readonly<Record<string, Schema>> = {
  rules: {
    description: "The level of each rule. An error fails the run, and a warning does not.",
    type: "object",
    properties: Object.fromEntries(
      RULE_NAMES.map((rule) => [
        rule,
        { description: `${RULE_SUMMARIES[rule]}. The default is "${defaultLevelOf(rule)}".`, enum: LEVELS },
      ]),
    ),
    additionalProperties: false,
  },
  undecided: {
    description:
      'The level of a pattern that cannot be decided, or a file that cannot be read. The default is "error".',
    enum: LEVELS,
  },
  maxInputLength: {
    description: "A slow pattern is no finding if it is harmless on texts of up to this many characters.",
    type: "integer",
    minimum: 1,
  },
  lookbehind: { description: "Whether a fix may add a lookbehind. It may by default.", type: "boolean" },
  wrappers: {
    description: 'Functions that take what a function of an engine takes, such as { "lazy_compile": "re.compile" }.',
    type: "object",
    properties: {},
    additionalProperties: { type: "string" },
  },
  dialect: { description: "The dialect of the patterns in data files.", enum: DIALECTS },
  field: { description: "The key under which an object in a data file has its pattern.", type: "string" },
  whole: { description: "Whether the patterns in data files must match a whole text.", type: "boolean" },
};

/** The schema of `reglang.json`. */
export const CONFIGURATION_SCHEMA: Schema = {
  description: "The configuration of reglang's linter.",
  type: "object",
  properties: {
    $schema: { description: "Where an editor finds this schema.", type: "string" },
    ...SETTINGS,
    ignore: { description: "Paths to leave out, written as the lines of .gitignore are.", ...GLOBS },
    overrides: {
      description: "Other settings for some files. Where several apply, the later one wins.",
      type: "array",
      items: {
        type: "object",
        properties: {
          files: { description: "The paths that this applies to, written as the lines of .gitignore are.", ...GLOBS },
          ...SETTINGS,
        },
        required: ["files"],
        additionalProperties: false,
      },
    },
  },
  additionalProperties: false,
};
