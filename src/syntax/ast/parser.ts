import { requireString } from "../../core/arguments.js";
import { Budget } from "../../core/limits.js";
import type { Position, Span } from "../../core/span.js";
import { syntaxError } from "../errors.js";
import { type ParseOptions, type Settings, settingsOf } from "../options.js";
import type { Ast, AstCaptureName, AstFlag, AstWithComments } from "./ast.js";
import { Cursor } from "./cursor.js";
import { readClass } from "./read-class.js";
import { readEscape } from "./read-escape.js";
import { flagState, type GroupHead, readGroupHead } from "./read-group.js";
import { readRepetition } from "./read-repetition.js";
import { visitAst } from "./visit.js";

/** A character costs at most a node, a span and a position, which is about this share of a state. */
const STATES_PER_CHARACTER = 0.75;

/** Parses a Rust pattern into its AST. Throws a `PatternError` if it is malformed. It needs no Unicode data. */
export function parseAst(pattern: string, options?: ParseOptions): Ast {
  return parseAstWithComments(pattern, options).ast;
}

/** Like `parseAst`, and also returns the comments that flag `x` allows. */
export function parseAstWithComments(pattern: string, options?: ParseOptions): AstWithComments {
  return readAst(pattern, settingsOf(options), new Budget(options));
}

/** The parser behind the public calls. Its work is linear, so the whole of it is charged before it starts. */
export function readAst(pattern: string, settings: Settings, budget: Budget): AstWithComments {
  budget.addStates(Math.ceil(requireString("pattern", pattern).length * STATES_PER_CHARACTER));
  const cursor = new Cursor(pattern, settings);
  const ast = new Parser(cursor).read();
  checkNesting(pattern, ast, settings.nestLimit);
  return { ast, comments: cursor.comments };
}

/** The pattern or a group, while its contents are read. Its finished branches and items lie on the parser's stack. */
interface Level {
  readonly start: Position;
  readonly firstBranch: number;
  branchStart: Position;
  firstItem: number;
}

/** A group whose `)` is still to come, with what that `)` restores. */
interface OpenGroup {
  readonly parenthesis: Span;
  readonly head: GroupHead;
  readonly captureIndex: number;
  readonly outerLevel: Level;
  readonly outerIgnoreWhitespace: boolean;
}

// alternation = concat ("|" concat)*
// concat      = (group | class | escape | "." | "^" | "$" | character | repetition-operator)*
class Parser {
  readonly #cursor: Cursor;
  readonly #nodes: Ast[] = [];
  readonly #groups: OpenGroup[] = [];
  #level: Level;
  #captureCount = 0;
  #names: Map<string, Span> | undefined;

  constructor(cursor: Cursor) {
    this.#cursor = cursor;
    this.#level = this.#newLevel();
  }

  read(): Ast {
    const cursor = this.#cursor;
    for (cursor.skipIgnored(); !cursor.atEnd(); cursor.skipIgnored()) {
      // Lower-case letters are most of a real pattern, so they skip the search for a token.
      if (cursor.codePoint >= 0x61 && cursor.codePoint <= 0x7a) this.#nodes.push(cursor.takeLiteral());
      else this.#readToken();
    }
    const unclosed = this.#groups.pop();
    if (unclosed) throw cursor.error("GroupUnclosed", unclosed.parenthesis);
    return this.#endLevel();
  }

  #readToken(): void {
    const cursor = this.#cursor;
    const nodes = this.#nodes;
    const { character } = cursor;
    switch (character) {
      case "\\":
        nodes.push(readEscape(cursor));
        break;
      case "|":
        this.#endBranch();
        cursor.advance();
        this.#level.branchStart = cursor.position;
        this.#level.firstItem = nodes.length;
        break;
      case "(":
        this.#openGroup();
        break;
      case ")":
        this.#closeGroup();
        break;
      case "[":
        nodes.push(readClass(cursor));
        break;
      case "?":
      case "*":
      case "+":
      case "{":
        nodes.push(readRepetition(cursor, nodes.length > this.#level.firstItem ? nodes.pop() : undefined));
        break;
      case ".":
        nodes.push({ kind: "dot", span: cursor.take() });
        break;
      case "^":
      case "$":
        nodes.push({ kind: "assertion", span: cursor.take(), assertion: character });
        break;
      default:
        nodes.push(cursor.takeLiteral());
    }
  }

  #newLevel(): Level {
    const start = this.#cursor.position;
    return { start, firstBranch: this.#nodes.length, branchStart: start, firstItem: this.#nodes.length };
  }

  /** Replaces the items of the current branch with one node. */
  #endBranch(): void {
    const nodes = this.#nodes;
    const { branchStart, firstItem } = this.#level;
    if (nodes.length === firstItem + 1) return;
    const span = this.#cursor.spanFrom(branchStart);
    if (nodes.length === firstItem) nodes.push({ kind: "empty", span });
    else nodes.push({ kind: "concat", span, subs: nodes.splice(firstItem) });
  }

  /** Takes the branches of the current level off the stack, as one node. */
  #endLevel(): Ast {
    this.#endBranch();
    const { start, firstBranch } = this.#level;
    if (this.#nodes.length === firstBranch + 1) return this.#nodes.pop() as Ast;
    return { kind: "alternation", span: this.#cursor.spanFrom(start), subs: this.#nodes.splice(firstBranch) };
  }

  #openGroup(): void {
    const cursor = this.#cursor;
    const parenthesis = cursor.take();
    const head = readGroupHead(cursor, parenthesis);
    const outerIgnoreWhitespace = cursor.ignoreWhitespace;
    if (head.kind === "capture") this.#countCapture(head.name);
    else this.#applyFlags(head.flags);
    if (head.kind === "setFlags") {
      this.#nodes.push({ kind: "setFlags", span: cursor.spanFrom(parenthesis.start), flags: head.flags });
      return;
    }
    const captureIndex = this.#captureCount;
    this.#groups.push({ parenthesis, head, captureIndex, outerLevel: this.#level, outerIgnoreWhitespace });
    this.#level = this.#newLevel();
  }

  #closeGroup(): void {
    const cursor = this.#cursor;
    const group = this.#groups.pop();
    if (group === undefined) throw cursor.error("GroupUnopened", cursor.take());
    const sub = this.#endLevel();
    cursor.advance();
    const span = cursor.spanFrom(group.parenthesis.start);
    const { head, captureIndex: index } = group;
    if (head.kind === "capture") this.#nodes.push({ kind: "capture", span, index, name: head.name, sub });
    else this.#nodes.push({ kind: "group", span, flags: head.flags, sub });
    this.#level = group.outerLevel;
    cursor.ignoreWhitespace = group.outerIgnoreWhitespace;
  }

  #applyFlags(flags: readonly AstFlag[]): void {
    this.#cursor.ignoreWhitespace = flagState(flags, "x") ?? this.#cursor.ignoreWhitespace;
  }

  #countCapture(name: AstCaptureName | undefined): void {
    this.#captureCount++;
    if (name === undefined) return;
    this.#names ??= new Map();
    const earlier = this.#names.get(name.text);
    if (earlier) throw this.#cursor.error("GroupNameDuplicate", name.span, earlier);
    this.#names.set(name.text, name.span);
  }
}

/** Refuses the first node that has children and lies inside `limit` others. A range counts as a leaf. */
function checkNesting(pattern: string, ast: Ast, limit: number): void {
  let depth = 0;
  visitAst(ast, {
    enter(node) {
      // Each level of nesting takes a character of its own, so a short node cannot reach the limit.
      const { start, end } = node.span;
      if (depth + end.offset - start.offset < limit) return false;
      if (!("sub" in node || "subs" in node || "left" in node)) return false;
      if (++depth <= limit) return true;
      const advice = `the limit is ${limit} levels, and the nestLimit option raises it`;
      throw syntaxError("NestLimitExceeded", pattern, node.span, { advice });
    },
    leave() {
      depth--;
    },
  });
}
