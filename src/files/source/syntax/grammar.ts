// biome-ignore-all lint/correctness/noNodejsModules: the grammars are files, and only the command loads them.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Language, Parser, type Tree } from "web-tree-sitter";
import { Node } from "./node.js";
import type { SourceFile } from "./source-file.js";

/** How deep nodes may nest. A chain such as `a + b + c` or `a.b().c()` counts as one level, however long it is. */
const MAX_DEPTH = 1_000;

/** A tree, with the places where the parser failed and the first node whose inside was too deep to keep. */
export interface Parsed {
  readonly root: Node;
  readonly errors: readonly Node[];
  readonly tooDeep: number | undefined;
}

let runtime: Promise<void> | undefined;

/** The build copies each WebAssembly file to the command's own. Run from the source, they are in their packages. */
function readWasm(packageName: string): Uint8Array<ArrayBuffer> {
  const name = `${packageName.replace("c-sharp", "c_sharp")}.wasm`;
  const copy = new URL(name, import.meta.url);
  const path = existsSync(copy) ? copy : createRequire(import.meta.url).resolve(`${packageName}/${name}`);
  return readFileSync(path);
}

/** A tree-sitter parser for one language. */
export class Grammar {
  readonly #parser = new Parser();
  readonly #language: Language;
  readonly #isNamed: readonly boolean[];

  private constructor(language: Language) {
    this.#parser.setLanguage(language);
    this.#language = language;
    this.#isNamed = Array.from(language.types, (_, id) => language.nodeTypeIsNamed(id));
  }

  /** Loads the grammar of a package, such as `tree-sitter-go`. */
  static async load(packageName: string): Promise<Grammar> {
    runtime ??= Parser.init({ wasmBinary: readWasm("web-tree-sitter").buffer });
    await runtime;
    return new Grammar(await Language.load(readWasm(packageName)));
  }

  /** Parses a text whose first character stands at an offset of the file. */
  parse(file: SourceFile, text: string, offset = 0): Parsed {
    const tree = this.#parser.parse(text) as Tree;
    try {
      return this.#copy(tree, file, offset);
    } finally {
      tree.delete();
    }
  }

  #copy(tree: Tree, file: SourceFile, offset: number): Parsed {
    const { types, fields } = this.#language;
    const { hasError } = tree.rootNode;
    const cursor = tree.walk();
    const errors: Node[] = [];
    const open: { node: Node; depth: number }[] = [];
    let [root, tooDeep]: [Node?, number?] = [];
    let unclosed = 0;
    for (;;) {
      const [id, field] = [cursor.nodeTypeId, fields[cursor.currentFieldId] ?? undefined];
      const type = types[id] ?? "ERROR";
      const isError = hasError && (type === "ERROR" || cursor.nodeIsMissing);
      if (isError || field !== undefined || (this.#isNamed[id] && !type.endsWith("comment"))) {
        const node = new Node(file, type, cursor.startIndex + offset, cursor.endIndex + offset);
        const outer = open.at(-1);
        const depth = outer ? outer.depth + Number(node.start > outer.node.start) : 0;
        node.field = field;
        node.parent = outer?.node;
        outer?.node.children.push(node);
        root ??= node;
        if (isError) errors.push(node);
        if (depth > MAX_DEPTH) tooDeep ??= node.start;
        else if (cursor.gotoFirstChild()) {
          open.push({ node, depth });
          continue;
        }
      } else if (hasError && open.at(-1)?.node.type === "ERROR") {
        // Brackets that are never closed stand side by side in an error, and not inside each other.
        unclosed += Number(/^[([{]$/.test(type)) - Number(/^[)\]}]$/.test(type));
        if (unclosed > MAX_DEPTH) tooDeep ??= cursor.startIndex + offset;
      }
      while (open.length > 0 && !cursor.gotoNextSibling()) {
        cursor.gotoParent();
        open.pop();
      }
      if (open.length === 0) break;
    }
    cursor.delete();
    return { root: root as Node, errors, tooDeep };
  }
}
