// Path aliases, such as `@/parts`, as the nearest tsconfig.json or jsconfig.json declares them.
import { getNodeValue } from "jsonc-parser";
import { parseJson } from "../../data/json-syntax.js";
import { FormatError } from "../../found.js";
import { joinPath, type Project } from "../../project.js";
import { isRelative } from "./modules.js";

/** What a configuration and those that it extends say. Both folders are resolved. */
interface Aliases {
  readonly baseUrl?: string;
  readonly paths?: { readonly folder: string; readonly targets: Readonly<Record<string, unknown>> };
}

/** The paths, without extensions, that a specifier may stand for in a file, in the order in which TypeScript tries them. */
export function aliasedPaths(specifier: string, from: string, project: Project): string[] {
  const { baseUrl, paths } = nearestAliases(from, project);
  const matches = Object.entries(paths?.targets ?? {}).flatMap(([key, targets]) => {
    const [head, tail] = key.split("*");
    if (tail === undefined) return key === specifier ? { rank: Infinity, targets, rest: "" } : [];
    const fits = specifier.startsWith(head) && specifier.slice(head.length).endsWith(tail);
    return fits
      ? { rank: head.length, targets, rest: specifier.slice(head.length, specifier.length - tail.length) }
      : [];
  });
  const [best] = matches.sort((a, b) => b.rank - a.rank);
  if (!paths || !best) return baseUrl === undefined ? [] : [joinPath(baseUrl, specifier)];
  return stringsOf(best.targets).map((each) =>
    joinPath(
      baseUrl ?? paths.folder,
      each.replace("*", () => best.rest),
    ),
  );
}

function nearestAliases(from: string, project: Project): Aliases {
  for (let folder = joinPath(from, ".."); ; folder = joinPath(folder, "..")) {
    for (const name of ["tsconfig.json", "jsconfig.json"]) {
      const aliases = readAliases(joinPath(folder, name), project, new Set());
      if (aliases) return aliases;
    }
    if (/^(?:\/|\.|(?:.*\/)?\.\.)$/.test(folder)) return {};
  }
}

function readAliases(path: string, project: Project, seen: Set<string>): Aliases | undefined {
  const text = seen.has(path) ? undefined : project.read(path);
  if (text === undefined) return undefined;
  seen.add(path);
  const folder = joinPath(path, "..");
  const { extends: bases, compilerOptions } = contentOf(text) ?? {};
  const { baseUrl, paths: targets } = compilerOptions ?? {};
  const inherited = stringsOf(bases)
    .filter(isRelative)
    .map((base) => readAliases(joinPath(folder, base.replace(/(?:\.json)?$/, ".json")), project, seen));
  const own = [
    typeof baseUrl === "string" && { baseUrl: joinPath(folder, baseUrl) },
    targets && { paths: { folder, targets } },
  ];
  return Object.assign({}, ...inherited, ...own);
}

/** A configuration that does not parse declares nothing, and the patterns that need it are counted. */
function contentOf(text: string) {
  try {
    const root = parseJson(text);
    return root && getNodeValue(root);
  } catch (error) {
    if (error instanceof FormatError) return undefined;
    throw error;
  }
}

function stringsOf(value: unknown): string[] {
  return [value].flat().filter((each) => typeof each === "string");
}
