import { remember } from "../../../core/remember.js";
import { definitionAt } from "../syntax/definitions.js";
import type { Node } from "../syntax/node.js";
import type { Variable } from "../syntax/scopes.js";
import { callOf } from "../syntax/shapes.js";
import type { SourceFile } from "../syntax/source-file.js";
import type { Files } from "./files.js";
import type { Modules } from "./language.js";

/** What a name or a path of names stands for. */
export interface Meaning {
  /** The qualified names that it may have, with imports and aliases expanded: "re.compile". */
  readonly names: readonly string[];
  /** Where the project declares it, past any imports. */
  readonly variable?: Variable;
  /** Where scopes do not settle it, what it may be: one entry for each definition, or for each wildcard import. */
  readonly alternatives?: readonly string[];
}

const NOTHING: Meaning = { names: [] };
/** How many members, imports and aliases are followed from one name. It also ends import cycles. */
const MAX_LINKS = 12;
const MAX_NAMES = 40;

/** Resolves names by scope, through imports and aliases, and into the project's other files. */
export class Names {
  readonly #modules: Modules;
  readonly #files: Files;
  readonly #ofNode = new Map<Node, Meaning>();
  readonly #imported = new Map<SourceFile, Map<string, Meaning>>();

  constructor(modules: Modules, files: Files) {
    this.#modules = modules;
    this.#files = files;
  }

  /** The meaning of an expression. Anything but a name or a path has none. */
  of(node: Node): Meaning {
    return remember(this.#ofNode, node, () => this.#resolve(node, MAX_LINKS));
  }

  /** Whether an expression may have a qualified name that a pattern finds. */
  matches(node: Node, pattern: RegExp): boolean {
    return this.of(node).names.some((name) => pattern.test(name));
  }

  /** The function that an expression is sure to stand for. */
  functionOf(node: Node): Node | undefined {
    const { variable } = this.of(node);
    const definition = variable && definitionAt(variable);
    if (definition?.kind === "function") return definition.node;
    const functions = variable?.definitions.flatMap((each) => (each.kind === "function" ? each.node : [])) ?? [];
    const call = functions.length > 1 ? callOf(node) : undefined;
    if (call) return node.file.syntax.overloadFor?.(call, functions);
    const isClosure = definition?.kind === "value" && definition.source.shape.kind === "function";
    return isClosure && definition.path.length === 0 ? definition.source : undefined;
  }

  #resolve(node: Node, links: number): Meaning {
    const { shape, file } = node;
    if (links === 0) return NOTHING;
    if (shape.kind === "name") {
      if (node.variable) return this.#ofVariable(node.variable, links);
      const alternatives = throughWildcards(shape.name, file);
      const found = this.#outside([shape.name, ...alternatives], file, links);
      return found.variable || found.names.length > alternatives.length + 1 ? found : { ...found, alternatives };
    }
    if (shape.kind !== "member") return NOTHING;
    const outer = this.#resolve(shape.object, links - 1);
    const definition = outer.variable && definitionAt(outer.variable);
    const holder = definition?.kind === "class" ? definition.node : this.#modules.classOf?.(shape.object);
    const isAssigned = () => file.scopes.members.get(shape.name)?.some(({ isTarget }) => isTarget);
    const variable = holder?.innerScope?.own(shape.name);
    if (variable) return isAssigned() ? NOTHING : this.#ofVariable(variable, links);
    const names = outer.names.map((name) => `${name}.${shape.name}`);
    const alternatives = outer.alternatives?.map((name) => `${name}.${shape.name}`);
    return outer.variable ? { names, alternatives } : { alternatives, ...this.#outside(names, file, links) };
  }

  #ofVariable(variable: Variable, links: number): Meaning {
    const { definitions, scope } = variable;
    const [first] = definitions;
    if (definitions.length === 1 && first.kind === "value" && first.path.length === 0)
      return { ...this.#resolve(first.source, links - 1), variable };
    const imports = definitions.length > MAX_NAMES ? [] : definitions.filter((each) => each.kind === "import");
    const names = [...new Set(imports.map(({ name }) => name))];
    // `try: import re2 as re` with a fallback has several names, and no one value.
    if (imports.length < definitions.length) return { names, variable, alternatives: [...names, variable.name] };
    if (names.length > 1) return { names, variable, alternatives: names };
    return this.#outside(names, scope.node.file, links);
  }

  /** The meaning of names that a file does not declare. */
  #outside(names: readonly string[], file: SourceFile, links: number): Meaning {
    const known = remember(this.#imported, file, () => new Map<string, Meaning>());
    for (const name of links > 1 && this.#files.hasProject ? names : []) {
      if (!known.has(name)) {
        known.set(name, NOTHING);
        const variable = this.#modules.locate(name, file, this.#files);
        if (variable) known.set(name, this.#ofVariable(variable, links - 1));
      }
      const found = known.get(name) as Meaning;
      if (found !== NOTHING) return { ...found, names: [name, ...found.names] };
    }
    return { names };
  }
}

/** The qualified names that a file's wildcard imports may give an undeclared name. A later import overrides an earlier one. */
function throughWildcards(name: string, { scopes }: SourceFile): string[] {
  return [
    ...new Set(
      scopes.wildcards
        .slice(-MAX_NAMES)
        .map((module) => `${module}.${name}`)
        .reverse(),
    ),
  ];
}
