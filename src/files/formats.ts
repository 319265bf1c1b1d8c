import type { FilePatterns, Finder, FindOptions } from "./found.js";
import { mayHoldPatterns } from "./javascript/signs.js";
import type { Project } from "./project.js";
import type { SourceLanguage } from "./source/analysis/language.js";

interface FormatEntry {
  /** What people call it. */
  readonly title: string;
  /** Finds the names of its files. */
  readonly names?: RegExp;
  /** A parser is large, so each is loaded when its format is first met. */
  load(): Promise<Finder>;
  /** False only for a text in which the finder would find no pattern, resolved or not. It is far cheaper than parsing. */
  mayHoldPatterns?(text: string, options: FindOptions): boolean;
}

const script = (syntax: "js" | "ts" | "tsx") => async () =>
  (await import("./javascript/files.js")).scriptFinder(syntax);
const markup = (kind: "page" | "vue" | "svelte") => async () =>
  (await import("./javascript/files.js")).markupFinder(kind);
const source = (language: () => Promise<SourceLanguage>) => async () =>
  (await import("./source/analysis/finder.js")).loadFinder(await language());
const LANGUAGES = {
  python: async () => (await import("./source/python/language.js")).PYTHON,
  go: async () => (await import("./source/go/language.js")).GO,
  rust: async () => (await import("./source/rust/language.js")).RUST,
  php: async () => (await import("./source/php/language.js")).PHP,
  java: async () => (await import("./source/java/language.js")).JAVA,
  csharp: async () => (await import("./source/csharp/language.js")).CSHARP,
};
const python = source(LANGUAGES.python);

/** A kind of file that patterns can be found in. */
export type Format =
  | "js"
  | "ts"
  | "tsx"
  | "vue"
  | "svelte"
  | "html"
  | "python"
  | "notebook"
  | "go"
  | "rust"
  | "php"
  | "java"
  | "csharp"
  | "nginx"
  | "json"
  | "json5"
  | "yaml"
  | "toml"
  | "lines";

/** Every format, by name. */
export const FORMATS: Readonly<Record<Format, FormatEntry>> = {
  js: { title: "JavaScript", names: /\.(?:[cm]?js|jsx)$/i, load: script("js"), mayHoldPatterns },
  ts: { title: "TypeScript", names: /\.[cm]?ts$/i, load: script("ts"), mayHoldPatterns },
  tsx: { title: "TypeScript", names: /\.tsx$/i, load: script("tsx"), mayHoldPatterns },
  vue: { title: "Vue", names: /\.vue$/i, load: markup("vue") },
  svelte: { title: "Svelte", names: /\.svelte$/i, load: markup("svelte") },
  html: { title: "HTML", names: /\.html?$/i, load: markup("page") },
  python: { title: "Python", names: /\.pyw?$/i, load: python },
  notebook: {
    title: "a Jupyter notebook",
    names: /\.ipynb$/i,
    load: async () => (await import("./source/python/notebook.js")).notebookFinder(await python()),
  },
  go: { title: "Go", names: /\.go$/i, load: source(LANGUAGES.go) },
  rust: { title: "Rust", names: /\.rs$/i, load: source(LANGUAGES.rust) },
  php: { title: "PHP", names: /\.(?:php|phtml)$/i, load: source(LANGUAGES.php) },
  java: { title: "Java", names: /\.java$/i, load: source(LANGUAGES.java) },
  csharp: { title: "C#", names: /\.cs$/i, load: source(LANGUAGES.csharp) },
  nginx: {
    title: "nginx configuration",
    names: /(?:^|[\\/._-])nginx(?:[._-][\w.-]{0,80})?\.conf$|\.nginx(?:conf)?$/i,
    load: async () => (await import("./nginx/finder.js")).findInNginx,
  },
  json: { title: "JSON", names: /\.jsonc?$/i, load: async () => (await import("./data/json.js")).findInJson },
  json5: { title: "JSON5", names: /\.json5$/i, load: async () => (await import("./data/json5.js")).findInJson5 },
  yaml: { title: "YAML", names: /\.ya?ml$/i, load: async () => (await import("./data/yaml.js")).findInYaml },
  toml: { title: "TOML", names: /\.toml$/i, load: async () => (await import("./data/toml.js")).findInToml },
  lines: { title: "one pattern a line", load: async () => (await import("./data/lines.js")).findInLines },
};

/** Every format's name. */
export const FORMAT_NAMES = Object.keys(FORMATS) as readonly Format[];

/** Files that tools write, and nobody edits. */
const GENERATED =
  /[.-]min\.[cm]?js$|^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|reglang-baseline\.json)$/i;

/** The format that a file's name shows. */
export function formatOf(path: string): Format | undefined {
  return FORMAT_NAMES.find((format) => FORMATS[format].names?.test(path));
}

/** Whether a file that is met in a folder, with this name, may hold patterns that a person wrote. */
export function isWorthReading(name: string): boolean {
  return formatOf(name) !== undefined && !GENERATED.test(name);
}

/** Whether some engine has a function of this name that takes a pattern, so that a wrapper may stand for it. */
export async function isEngineFunction(name: string): Promise<boolean> {
  if (name === "RegExp" || name === "new RegExp") return true;
  const dotted = name.replaceAll("::", ".");
  for (const load of Object.values(LANGUAGES)) {
    const { engine } = await load();
    if (engine.functionNamed(dotted) ?? engine.lacking(dotted)) return true;
  }
  return false;
}

/** The patterns in a text whose lines end in line feeds. Throws a `FormatError` if it is data that does not parse. */
export async function findPatterns(
  text: string,
  format: Format,
  options: FindOptions = {},
  project?: Project,
): Promise<FilePatterns> {
  const find = await FORMATS[format].load();
  try {
    return find(text, options, project);
  } catch (error) {
    // The parsers recurse.
    if (error instanceof RangeError && /call stack/.test(error.message))
      return { patterns: [], lists: [], unresolved: [], tooDeep: 0 };
    throw error;
  }
}
