import { firstIndex } from "../../text/lines.js";
import type { Range } from "../../text/parts.js";
import type { Grammar, Parsed } from "./grammar.js";
import type { Node } from "./node.js";
import { Scopes } from "./scopes.js";
import type { Shape } from "./shapes.js";

/** What a language's trees mean. */
export interface Syntax {
  /** The package of its tree-sitter grammar. */
  readonly grammar: string;
  /** Parses a file, where it takes more than the grammar alone. */
  parse?(file: SourceFile, grammar: Grammar): Parsed;
  shapeOf(node: Node): Shape | undefined;
  /** Notes the scope that a node opens, and the names that it declares or assigns. It sees a node before its children. */
  declare(node: Node, scopes: Scopes): void;
  /** Which of several functions of one name a call runs, if that is certain. */
  overloadFor?(call: Node, functions: readonly Node[]): Node | undefined;
}

/** A parsed file with its scopes. It depends only on its path and its text. */
export class SourceFile {
  readonly path: string | undefined;
  readonly text: string;
  readonly syntax: Syntax;
  readonly parsed: Parsed;
  readonly scopes: Scopes;
  /** The errors that lie in no other. */
  readonly #errors: Node[] = [];

  constructor(path: string | undefined, text: string, syntax: Syntax, grammar: Grammar) {
    this.path = path;
    this.text = text;
    this.syntax = syntax;
    this.parsed = syntax.parse?.(this, grammar) ?? grammar.parse(this, text);
    this.scopes = new Scopes(this.parsed.root, syntax.declare);
    for (const error of this.parsed.errors) if (!this.#errors.at(-1)?.contains(error)) this.#errors.push(error);
  }

  /** Some of its code is not in the tree as it was meant, so a variable may have references that are not known. */
  get isPartlyRead(): boolean {
    return this.#errors.length > 0 || this.parsed.tooDeep !== undefined;
  }

  /** Whether the parser failed inside a node, or around it. */
  hasErrorAt({ start, end }: Range): boolean {
    const error = this.#errors[firstIndex(this.#errors, (each) => each.end > start)];
    return error !== undefined && error.start <= end;
  }
}
