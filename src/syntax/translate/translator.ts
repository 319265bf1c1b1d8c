import { IntervalSet } from "../../core/interval-set.js";
import type { Span } from "../../core/span.js";
import type { Ast, AstAlternation, AstConcat, AstLiteral, AstNode, AstRepetition } from "../ast/ast.js";
import { walkAst } from "../ast/visit.js";
import { alternationNode, simplifyBranches } from "../hir/alternation.js";
import type { Hir } from "../hir/hir.js";
import { captureNode, classNode, concatNode, literalNode, lookNode, repetitionNode } from "../hir/nodes.js";
import { appendUtf8, toByteArray } from "../utf8.js";
import type { Visitor } from "../walk.js";
import { ClassTranslator } from "./class-translator.js";
import { type Context, ENTRIES_PER_STATE } from "./context.js";
import { applyFlags, type Flags, lookOf } from "./flags.js";

/** An alternation whose branches are being gathered on the stack of pieces. */
interface Choice {
  readonly firstBranch: number;
  /** The alternation of which this one is a whole branch, if there is one. */
  readonly outer: Choice | undefined;
  /** The current branch, without the non-capturing groups and `{1}` around it. */
  branch: Ast;
  /** Whether an inner alternation has left its branches here, which shows that these cannot be simplified. */
  absorbed: boolean;
}

/**
 * Turns an AST into an HIR. Each node appends its pieces to the innermost open sequence, and only captures, repetitions
 * and branches open one. So plain groups cost nothing, and deep nests of them are not copied level by level.
 */
export class Translator implements Visitor<AstNode> {
  /** The first part of the pattern through which the result can match invalid UTF-8. */
  invalidUtf8: Span | undefined;
  readonly #context: Context;
  readonly #pieces: Hir[] = [];
  /** Where each open sequence starts among the pieces. */
  readonly #sequences: number[] = [];
  readonly #choices: Choice[] = [];
  readonly #outerFlags: Flags[] = [];
  #flags: Flags;
  #classes: ClassTranslator;
  /** The literal that is to be the next piece, and the part of the pattern from its first raw byte to its last. */
  #run: number[] = [];
  #rawBytes: Span | undefined;
  /** The class of each character met under flag `i`, or `undefined` if it has one case. Its key tells flag `u` too. */
  #caseClasses: Map<number, Hir | undefined> | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.#flags = context.settings;
    this.#classes = new ClassTranslator(context, this.#flags);
  }

  /** The HIR of the whole pattern. A translator serves once. */
  translate(ast: Ast): Hir {
    this.#openSequence();
    walkAst(ast, this);
    return this.#closeSequence();
  }

  enter(node: AstNode): boolean {
    switch (node.kind) {
      case "literal":
        this.#addLiteral(node);
        return false;
      case "concat":
        return !this.#addIfPlainText(node);
      case "assertion":
        this.#add(lookNode(lookOf(node, this.#flags)), node);
        return false;
      case "dot":
      case "perlClass":
      case "unicodeClass":
      case "bracketedClass":
        this.#add(this.#classOf(this.#classes.membersOf(node)), node);
        return false;
      case "setFlags":
        this.#setFlags(applyFlags(this.#flags, node.flags));
        return false;
      case "group":
        this.#outerFlags.push(this.#flags);
        this.#setFlags(applyFlags(this.#flags, node.flags));
        return true;
      case "capture":
        this.#outerFlags.push(this.#flags);
        this.#openSequence();
        return true;
      case "repetition":
        if (!isOnce(node)) this.#openSequence();
        return true;
      case "alternation":
        this.#openChoice(node);
        return true;
      default:
        return true;
    }
  }

  between(node: AstNode, index: number): void {
    if (node.kind !== "alternation") return;
    const choice = this.#choices[this.#choices.length - 1];
    this.#closeBranch(choice);
    choice.branch = unwrap(node.subs[index]);
    this.#openBranch(choice);
  }

  leave(node: AstNode): void {
    switch (node.kind) {
      case "group":
        this.#setFlags(this.#outerFlags.pop() as Flags);
        break;
      case "capture":
        this.#setFlags(this.#outerFlags.pop() as Flags);
        this.#add(captureNode(this.#closeSequence(), node.index, node.name?.text), node);
        break;
      case "repetition":
        if (isOnce(node)) break;
        this.#add(
          repetitionNode(this.#closeSequence(), node.min, node.max, node.greedy !== this.#flags.swapGreed),
          node,
        );
        break;
      case "alternation":
        this.#closeChoice(node);
        break;
    }
  }

  #setFlags(flags: Flags): void {
    if (flags === this.#flags) return;
    this.#flags = flags;
    this.#classes = new ClassTranslator(this.#context, flags);
  }

  #classOf(members: IntervalSet): Hir {
    const { classes } = this.#context;
    return classNode(
      this.#flags.unicode ? new classes.ClassUnicode(members) : new classes.ClassBytes(members),
      classes,
    );
  }

  /** Most of a real pattern is words, and this spares their letters the walk. */
  #addIfPlainText({ subs }: AstConcat): boolean {
    if (!subs.every((sub) => sub.kind === "literal")) return false;
    for (const literal of subs) this.#addLiteral(literal);
    return true;
  }

  #addLiteral(node: AstLiteral): void {
    if (this.#classes.isRawByte(node)) {
      this.#run.push(node.codePoint);
      this.#rawBytes = { start: (this.#rawBytes ?? node.span).start, end: node.span.end };
      return;
    }
    const cases = this.#flags.caseInsensitive ? this.#casesOf(node) : undefined;
    if (cases) this.#add(cases, node);
    else appendUtf8(this.#run, node.codePoint);
  }

  #casesOf(node: AstLiteral): Hir | undefined {
    const { codePoint } = node;
    const key = this.#flags.unicode ? codePoint : ~codePoint;
    this.#caseClasses ??= new Map();
    if (!this.#caseClasses.has(key)) {
      const cases = this.#classes.fold(IntervalSet.range(codePoint, codePoint), node);
      this.#caseClasses.set(key, cases.size > 1 ? this.#classOf(cases) : undefined);
    }
    return this.#caseClasses.get(key);
  }

  /** Appends the HIR of `node` to the open sequence. */
  #add(piece: Hir, node: AstNode): void {
    this.#endRun();
    this.#push(piece);
    this.#updateBlame(piece, node.span);
  }

  #push(piece: Hir): void {
    this.#context.budget.addStates(1);
    this.#pieces.push(piece);
  }

  #endRun(): void {
    if (this.#run.length === 0) return;
    const literal = literalNode(toByteArray(this.#run));
    this.#push(literal);
    if (this.#rawBytes) this.#updateBlame(literal, this.#rawBytes);
    this.#run = [];
    this.#rawBytes = undefined;
  }

  /** Blames `span` if its piece is the first that is not UTF-8. A piece that is UTF-8 clears the parts inside it. */
  #updateBlame(piece: Hir, span: Span): void {
    if (!piece.properties.isUtf8) this.invalidUtf8 ??= span;
    else if (this.invalidUtf8 && this.invalidUtf8.start.offset >= span.start.offset) this.invalidUtf8 = undefined;
  }

  #openSequence(): void {
    this.#endRun();
    this.#sequences.push(this.#pieces.length);
  }

  /** Takes the pieces of the innermost sequence off the stack, as one node. */
  #closeSequence(): Hir {
    this.#endRun();
    const start = this.#sequences.pop() as number;
    if (this.#pieces.length === start + 1) return this.#pieces.pop() as Hir;
    this.#context.budget.addStates(1);
    return this.#charge(concatNode(this.#pieces.splice(start)));
  }

  #openChoice(node: AstAlternation): void {
    this.#endRun();
    const innermost = this.#choices.at(-1);
    const outer = innermost?.branch === node ? innermost : undefined;
    const choice = { firstBranch: this.#pieces.length, outer, branch: unwrap(node.subs[0]), absorbed: false };
    this.#choices.push(choice);
    this.#openBranch(choice);
  }

  /** A branch that is itself an alternation is no sequence: it leaves its own result, or its branches, on the stack. */
  #openBranch({ branch }: Choice): void {
    if (branch.kind !== "alternation") this.#openSequence();
  }

  #closeBranch({ branch }: Choice): void {
    if (branch.kind !== "alternation") this.#pieces.push(this.#closeSequence());
  }

  #closeChoice(node: AstAlternation): void {
    const { classes } = this.#context;
    const choice = this.#choices.pop() as Choice;
    this.#closeBranch(choice);
    const { outer, firstBranch, absorbed } = choice;
    if (outer === undefined) {
      this.#add(this.#charge(alternationNode(this.#pieces.splice(firstBranch), classes)), node);
      return;
    }
    const simpler = absorbed ? undefined : simplifyBranches(this.#pieces.slice(firstBranch), classes);
    if (simpler) {
      this.#pieces.length = firstBranch;
      this.#add(this.#charge(simpler), node);
    } else {
      outer.absorbed = true;
    }
  }

  /** Charges for the size of a node that was merged from others, since merging at every level of a deep nest is quadratic. */
  #charge(hir: Hir): Hir {
    let entries = 0;
    if (hir.kind === "class") entries = hir.class.set.bounds.length;
    else if (hir.kind === "concat" || hir.kind === "alternation") entries = hir.subs.length;
    this.#context.budget.addStates(Math.floor(entries / ENTRIES_PER_STATE));
    return hir;
  }
}

function isOnce({ min, max }: AstRepetition): boolean {
  return min === 1 && max === 1;
}

function unwrap(ast: Ast): Ast {
  let inner = ast;
  while (inner.kind === "group" || (inner.kind === "repetition" && isOnce(inner))) inner = inner.sub;
  return inner;
}
