import ignore from "ignore";
import { findNodeAtLocation, getNodeValue } from "jsonc-parser";
import { showString } from "../core/abbreviation.js";
import { remember } from "../core/remember.js";
import { isEngineFunction } from "../files/formats.js";
import { type FindOptions, FormatError } from "../files/found.js";
import { defaultLevelOf, type Level, RULE_NAMES, type RuleName } from "../lint/names.js";
import type { LintSettings } from "../lint/subject.js";
import { readDocument } from "./document.js";
import { CONFIGURATION_SCHEMA } from "./schema.js";

/** All that a configuration says about one file, as plain data. */
export interface FileSettings {
  /** The rules that are on. */
  readonly rules: readonly RuleName[];
  readonly levels: Readonly<Record<RuleName, Level>>;
  readonly undecided: Level;
  readonly lint: Pick<LintSettings, "maxInputLength" | "lookbehind">;
  readonly find: Pick<FindOptions, "wrappers" | "dialect" | "field" | "whole">;
  /** An override gives its dialect or its field, and so says that it holds patterns. */
  readonly isDeclared: boolean;
}

/** What both the top of `reglang.json` and an override may set. */
type Layer = FileSettings["lint"] &
  FileSettings["find"] & { readonly rules?: Partial<FileSettings["levels"]>; readonly undecided?: Level };

/** The contents of `reglang.json`. */
export interface ConfigurationData extends Layer {
  readonly ignore?: readonly string[];
  readonly overrides?: readonly (Layer & { readonly files: readonly string[] })[];
}

const DEFAULT_LEVELS = Object.fromEntries(RULE_NAMES.map((rule) => [rule, defaultLevelOf(rule)]));

/** The settings of a project. Each path starts from the configuration's folder, and has `/` between its names. */
export class Configuration {
  readonly #data: ConfigurationData;
  readonly #ignores: (path: string) => boolean;
  readonly #overrides: readonly { readonly layer: Layer; readonly covers: (path: string) => boolean }[];
  /** By the overrides that apply. */
  readonly #settings = new Map<string, FileSettings>();

  constructor(data: ConfigurationData = {}) {
    this.#data = data;
    this.#ignores = matcherOf(data.ignore ?? []);
    this.#overrides = (data.overrides ?? []).map((layer) => ({ layer, covers: matcherOf(layer.files) }));
  }

  /** Reads `reglang.json`. Throws a `FormatError` at its first fault. */
  static async parse(text: string): Promise<Configuration> {
    const root = readDocument(text, CONFIGURATION_SCHEMA);
    for (const layer of [root, ...(findNodeAtLocation(root, ["overrides"])?.children ?? [])]) {
      for (const { children = [] } of findNodeAtLocation(layer, ["wrappers"])?.children ?? []) {
        const { value, offset } = children[1];
        if (await isEngineFunction(value)) continue;
        const examples = '"RegExp", "re.compile", "regexp.MustCompile" or "Regex::new"';
        throw new FormatError(`${showString(value)} is not a function of an engine, such as ${examples}`, offset);
      }
    }
    return new Configuration(getNodeValue(root));
  }

  /** The same, but the rules among these that the top level turns off are back at their default levels. */
  withRules(wanted: readonly RuleName[]): Configuration {
    const kept = Object.entries(this.#data.rules ?? {}).filter(
      ([rule, level]) => level !== "off" || !wanted.includes(rule as RuleName),
    );
    return new Configuration({ ...this.#data, rules: Object.fromEntries(kept) });
  }

  /** Whether a file or a folder is left out. */
  ignores(path: string, isFolder = false): boolean {
    return this.#ignores(isFolder && path !== "" ? `${path}/` : path);
  }

  /** The settings of a file. Without a path, those of the top level. */
  settingsFor(path = ""): FileSettings {
    const applies = this.#overrides.map(({ covers }) => covers(path));
    return remember(this.#settings, applies.join(), () =>
      merge(
        this.#data,
        this.#overrides.flatMap(({ layer }, at) => (applies[at] ? layer : [])),
      ),
    );
  }
}

function merge(top: Layer, overrides: readonly Layer[]): FileSettings {
  const layers = [top, ...overrides];
  const {
    undecided = "error",
    maxInputLength,
    lookbehind,
    dialect,
    field,
    whole,
  }: Layer = Object.assign({}, ...layers);
  const levels = Object.assign({}, DEFAULT_LEVELS, ...layers.map(({ rules }) => rules));
  const wrappers = Object.assign({}, ...layers.map((layer) => layer.wrappers));
  return {
    rules: RULE_NAMES.filter((rule) => levels[rule] !== "off"),
    levels,
    undecided,
    lint: { maxInputLength, lookbehind },
    find: { wrappers, dialect, field, whole },
    isDeclared: overrides.some((layer) => layer.dialect !== undefined || layer.field !== undefined),
  };
}

/** People often start a glob with `./`, which in `.gitignore` would match nothing. */
function matcherOf(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const lines = globs.flatMap((glob) => expandBraces(glob.replace(/^(!?)\.\//, "$1/")));
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(lines);
  return (path) => path !== "" && rules.ignores(path);
}

/** Each set of braces multiplies the globs. Beyond this many, the braces that are left stand for themselves. */
const MAX_EXPANSIONS = 1000;

/** `*.{js,ts}` gives `*.js` and `*.ts`. */
function expandBraces(glob: string, room = MAX_EXPANSIONS): string[] {
  const found = /(?<!\\)\{([^{},]*,[^{}]*)\}/.exec(glob);
  const choices = found?.[1].split(",") ?? [];
  if (found === null || choices.length > room) return [glob];
  const [before, after] = [glob.slice(0, found.index), glob.slice(found.index + found[0].length)];
  return choices.flatMap((choice) => expandBraces(before + choice + after, room / choices.length));
}
