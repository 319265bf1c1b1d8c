import { firstIndex } from "../../text/lines.js";
import type { Node } from "./node.js";

/**
 * One step from a value to a part of it: an item of a tuple by its position, any `item` or `key` of a list or map, `each`
 * key of a map or else each item, or a part that is `unknown`.
 */
export type Step = number | "item" | "key" | "each" | "unknown";

/** What gives a variable a value. */
export type Origin =
  | { readonly kind: "value"; readonly source: Node; readonly path: readonly Step[] }
  /** `name` is qualified, with dots between its parts. */
  | { readonly kind: "import"; readonly name: string }
  | { readonly kind: "function" | "class"; readonly node: Node }
  /** Code that holds a `pointer` to it may assign it at any later time. */
  | { readonly kind: "parameter" | "pointer" | "unknown" };

/** One place that gives a variable a value. */
export type Definition = Origin & {
  readonly target: Node;
  /** The statement that always makes this assignment when it runs. */
  readonly statement?: Node;
  /** The body of the loop that makes this assignment before each iteration. */
  readonly body?: Node;
};

/** A definition from an expression of the file. */
export type Assignment = Definition & { readonly kind: "value" };

/** A variable, a constant, a function or an imported name. */
export interface Variable {
  readonly name: string;
  readonly scope: Scope;
  /** Before this offset, the name stands for something else. */
  readonly visibleFrom: number;
  /** In the order of the file. */
  readonly definitions: Definition[];
  /** The names that read it. */
  readonly references: Node[];
  /** Its value may change in place, or through a pointer. */
  isMutable?: boolean;
  /** Its function returns it without naming it, as Go does with a named result. */
  isResult?: boolean;
}

/** The names that a stretch of code declares. */
export class Scope {
  readonly kind: "file" | "class" | "function" | "block";
  readonly node: Node;
  readonly parent: Scope | undefined;
  /** The nearest scope that is not a block. */
  readonly frame: Scope;
  /** The variables of each name. One may shadow another. */
  readonly variables = new Map<string, Variable[]>();
  /** The names that are sought in another scope, as after Python's `global`. */
  readonly redirects = new Map<string, Scope>();
  /** Code may reach its variables without naming them, as Python's `locals()` does. */
  isReflected = false;
  /** It is a class whose members are in scope in its methods, as in Java. */
  showsMembers = false;

  constructor(kind: Scope["kind"], node: Node, parent?: Scope) {
    this.kind = kind;
    this.node = node;
    this.parent = parent;
    this.frame = kind === "block" && parent ? parent.frame : this;
  }

  /** Its own variable of a name, as it is at an offset. */
  own(name: string, offset = Number.POSITIVE_INFINITY): Variable | undefined {
    const variables = this.variables.get(name) ?? [];
    return variables[firstIndex(variables, ({ visibleFrom }) => visibleFrom > offset) - 1];
  }

  /** The variable that a name stands for at an offset. Most classes hide their members from their methods. */
  lookUp(name: string, offset: number): Variable | undefined {
    for (let scope: Scope | undefined = this; scope; scope = scope.redirects.get(name) ?? scope.parent) {
      const isHidden = scope.kind === "class" && scope !== this && !scope.showsMembers;
      const variable = isHidden ? undefined : scope.own(name, offset);
      if (variable) return variable;
    }
    return undefined;
  }
}

function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  if (!map.get(key)?.push(value)) map.set(key, [value]);
}

/** The variables of one file, and an index of its nodes. A language's `declare` fills it in, in one walk of the tree. */
export class Scopes {
  readonly top: Scope;
  /** The modules of which all names are imported. */
  readonly wildcards: string[] = [];
  readonly calls: Node[] = [];
  readonly classes: Node[] = [];
  /** Each name that is read. */
  readonly references: Node[] = [];
  /** Each `object.name`, under its name. */
  readonly members = new Map<string, Node[]>();
  /** The names that are read or assigned here, and declared elsewhere. */
  readonly free = new Map<string, Node[]>();
  /** Where the value of each expression is assigned. */
  readonly assignments = new Map<Node, Assignment[]>();
  /** Each part of each imported name. */
  readonly imported = new Set<string>();
  /** The file may jump over a statement, so none is sure to run before the next. */
  hasJumps = false;
  readonly #pending: Definition[] = [];

  constructor(root: Node, declare: (node: Node, scopes: Scopes) => void) {
    this.top = new Scope("file", root);
    root.scope = this.top;
    const stack = [root];
    for (let node = stack.pop(); node; node = stack.pop()) {
      declare(node, this);
      const { shape, children } = node;
      if (shape.kind === "call") this.calls.push(node);
      else if (shape.kind === "member") append(this.members, shape.name, node);
      else if (shape.kind === "name" && !node.isTarget) this.references.push(node);
      for (let index = children.length - 1; index >= 0; index--) {
        children[index].scope ??= node.innerScope ?? node.scope;
        stack.push(children[index]);
      }
    }
    const assigned = new Set<Variable | undefined>();
    for (const definition of this.#pending) {
      this.#resolve(definition.target)?.definitions.push(definition);
      assigned.add(definition.target.variable);
    }
    for (const variable of assigned) variable?.definitions.sort((a, b) => a.target.start - b.target.start);
    for (const node of this.references) this.#resolve(node)?.references.push(node);
  }

  /** Opens a scope for a node's children. */
  open(node: Node, kind: Scope["kind"]): Scope {
    node.innerScope = new Scope(kind, node, node.scope);
    if (kind === "class") this.classes.push(node);
    return node.innerScope;
  }

  /** Adds a definition to a scope's variable. A variable that `shadows` is a new one, even if the scope has one of its name.
   * An item is visible in all of its scope, under any variables that shadow it. */
  declare(
    scope: Scope,
    definition: Definition,
    { name = definition.target.text, visibleFrom = 0, shadows = false, isItem = false } = {},
  ): Variable {
    let variable = shadows ? undefined : scope.own(name, isItem ? 0 : undefined);
    if (variable === undefined) {
      variable = { name, scope, visibleFrom, definitions: [], references: [] };
      if (!isItem || !scope.variables.get(name)?.unshift(variable)) append(scope.variables, name, variable);
    }
    variable.definitions.push(definition);
    definition.target.variable = variable;
    this.#note(definition);
    return variable;
  }

  /** Assigns to a name that is declared elsewhere, or to a target that is no name, such as a field. */
  assign(definition: Definition): void {
    if (definition.target.shape.kind === "name") this.#pending.push(definition);
    this.#note(definition);
  }

  #note(definition: Definition): void {
    definition.target.isTarget = true;
    if (definition.kind === "import") for (const part of definition.name.split(".")) this.imported.add(part);
    if (definition.kind === "value") append(this.assignments, definition.source, definition);
  }

  #resolve(node: Node): Variable | undefined {
    const name = node.shape.kind === "name" ? node.shape.name : node.text;
    node.variable = node.scope.lookUp(name, node.start);
    if (node.variable === undefined) append(this.free, name, node);
    return node.variable;
  }
}
