import { remember } from "../../../core/remember.js";
import type { FilePatterns, Finder, FindOptions } from "../../found.js";
import { ParsedFiles } from "../../parsed-files.js";
import { joinPath, type Project } from "../../project.js";
import { firstIndex } from "../../text/lines.js";
import { Grammar } from "../syntax/grammar.js";
import type { Node } from "../syntax/node.js";
import { callOf } from "../syntax/shapes.js";
import { SourceFile } from "../syntax/source-file.js";
import { Calls, type Site, siteOf } from "./calls.js";
import { chainsOf } from "./chains.js";
import { Evaluator, MAX_STEPS } from "./evaluator.js";
import { Files } from "./files.js";
import { Flow } from "./flow.js";
import type { SourceLanguage } from "./language.js";
import { Names } from "./names.js";
import { Patterns } from "./patterns.js";
import { Usages } from "./usage.js";
import { quote } from "./values.js";

const MAX_PARSED_TEXT = 1_500_000;

const finders = new Map<SourceLanguage, Promise<Finder>>();

/** Loads a language's grammar, and gives the finder of its patterns. */
export function loadFinder(language: SourceLanguage): Promise<Finder> {
  return remember(finders, language, async (): Promise<Finder> => {
    const { syntax } = language;
    const grammar = await Grammar.load(syntax.grammar);
    const parsed = new ParsedFiles(
      (path: string | undefined, text) => new SourceFile(path, text, syntax, grammar),
      MAX_PARSED_TEXT,
    );
    return (text, options, project) => {
      const file = parsed.parse(options.path && joinPath(options.path), text);
      const opened = new Map([[file.path, file]]);
      const parse = (path: string, other: string) => remember(opened, path, () => parsed.parse(path, other));
      return find(file, language, options, file.path === undefined ? undefined : project, parse);
    };
  });
}

function find(
  file: SourceFile,
  language: SourceLanguage,
  options: FindOptions,
  project: Project | undefined,
  parse: (path: string, text: string) => SourceFile,
): FilePatterns {
  const { engine, modules } = language;
  const files = new Files(project, parse);
  // Every call may be of a wrapper, so functions are sought only in the files that can hold one.
  const functions = new Names(modules, new Files(project, parse, engine.mentions));
  const calls = new Calls(engine, functions, options.wrappers);
  const compiledBy = (call: Node) =>
    calls.knownSitesOf(call).find(({ invocation }) => !invocation.callee.run && !invocation.callee.isSet)?.pattern;
  const names = new Names(modules, files);
  const evaluator = new Evaluator({
    language,
    names,
    functions,
    files,
    compiledBy,
    work: { steps: MAX_STEPS, depth: 0 },
  });
  const patterns = new Patterns(engine, new Usages(new Flow(language, functions, files), calls, names));

  const sites: Site[] = (engine.declaredIn?.(file, functions) ?? []).map(siteOf);
  for (const call of file.scopes.calls) {
    const found = calls.sitesOf(call);
    if (typeof found === "string") patterns.passOver(call, "engine", found);
    else sites.push(...found);
  }
  // The call inside a wrapper is not a pattern of its own, where the calls of the wrapper give it its patterns.
  const wrapped = new Set(sites.map(({ wrapper }) => wrapper?.inner.node));
  for (const site of sites) if (!wrapped.has(site.node)) patterns.add(site, evaluator);

  const local = new Names(modules, new Files(undefined, parse));
  for (const node of [file.scopes.references, ...file.scopes.members.values()].flat()) {
    const found = isHandedOn(node) ? calls.functionNamed(local.of(node).names) : undefined;
    if (typeof found === "string") patterns.passOver(node, "engine", found);
    else if (found && !found.isClass)
      patterns.passOver(node, "dynamic", `${quote(node, "a function")} is called by other code`);
  }

  // In code that does not parse, a call may not have become a node.
  const seen = [...sites.map(({ node }) => node), ...patterns.unresolved].sort((a, b) => a.start - b.start);
  for (const { 0: written, index: start } of file.parsed.errors.length > 0
    ? file.text.matchAll(engine.callStart)
    : []) {
    const range = { start, end: start + written.length };
    const nearest = seen[firstIndex(seen, (each) => each.start > range.end) - 1];
    if (file.hasErrorAt(range) && !(nearest?.end > start)) patterns.unresolved.push({ ...range, cause: "unparsed" });
  }

  const routeTables = engine.routeTablesIn?.(file, evaluator);
  const found = patterns.finish(options);
  const strings = options.chains ? language.strings : undefined;
  return {
    ...found,
    chains:
      strings &&
      chainsOf(file, { dialect: engine.dialect, strings, names: local, evaluator, patterns: found.patterns }),
    unresolved: patterns.unresolved.sort((a, b) => a.start - b.start),
    routeTables,
    syntaxError: file.parsed.errors[0]?.start,
    tooDeep: file.parsed.tooDeep,
  };
}

/** Whether an expression is neither called nor just given another name. */
function isHandedOn(node: Node): boolean {
  const assignments = node.file.scopes.assignments.get(node);
  if (assignments) return assignments.some(({ target }) => target.variable?.definitions.length !== 1);
  return !node.isTarget && !callOf(node) && node.owner?.shape.kind !== "member";
}
