import type { Range } from "../../text/parts.js";
import type { Scope, Variable } from "./scopes.js";
import type { Shape } from "./shapes.js";
import type { SourceFile } from "./source-file.js";

/** A node of a tree-sitter grammar, as a plain object. Comments are left out, and so are tokens that fill no field. */
export class Node implements Range {
  readonly file: SourceFile;
  readonly type: string;
  readonly start: number;
  readonly end: number;
  /** Its role in its parent, such as "left". */
  field: string | undefined;
  parent: Node | undefined;
  children: Node[] = [];
  /** The scope that it lies in, and the one that it opens for its children. */
  scope!: Scope;
  innerScope: Scope | undefined;
  /** For a name, what it stands for, if this file declares that. */
  variable: Variable | undefined;
  /** It is a name that is declared or assigned here, and not read. */
  isTarget = false;
  #shape: Shape | undefined;

  constructor(file: SourceFile, type: string, start: number, end: number) {
    this.file = file;
    this.type = type;
    this.start = start;
    this.end = end;
  }

  /** What is written for it. */
  get text(): string {
    return this.file.text.slice(this.start, this.end);
  }

  /** What it does, in terms that all languages share. */
  get shape(): Shape {
    this.#shape ??= this.file.syntax.shapeOf(this) ?? { kind: "other" };
    return this.#shape;
  }

  /** The nearest node around it that is more than a part of another, as an argument's is the call. */
  get owner(): Node | undefined {
    let owner = this.parent;
    while (owner?.shape.kind === "part") owner = owner.parent;
    return owner;
  }

  /** Its first child in a field. */
  get(field: string): Node | undefined {
    return this.children.find((child) => child.field === field);
  }

  /** Its children in a field. */
  all(field: string): Node[] {
    return this.children.filter((child) => child.field === field);
  }

  /** Whether another node lies inside it, or is it. */
  contains(other: Node): boolean {
    return this.file === other.file && this.start <= other.start && other.end <= this.end;
  }

  /** Makes some nodes its children, in place of those that it has. */
  adopt(children: Node[]): void {
    this.children = children;
    for (const child of children) child.parent = this;
  }
}

/** A node's place, as plain data. */
export function rangeOf({ start, end }: Range): Range {
  return { start, end };
}
