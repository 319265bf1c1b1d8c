import type { NodeOf, PatternNode } from "../../pattern/tree.js";
import type { Groups } from "./groups.js";
import { Parser } from "./parser.js";

const SPACE = /[\t-\r ]+/y;
const LOOKAROUND = /(<?)([=!])/y;

/**
 * What the descendants of Perl add to the common grammar: comments, verbose mode, backreferences, atomic groups, lookarounds
 * and conditionals.
 */
export abstract class PerlParser<Flags extends { readonly verbose: boolean }, Kind extends string> extends Parser<
  Flags,
  Kind
> {
  protected abstract readonly groups: Groups;

  /** Reads a backreference that starts with a backslash, if one comes next. */
  protected abstract escapedReference(): PatternNode | undefined;
  /** Reads the rest of a group that starts with `(?` and is not atomic or a lookaround: a name, flags or a condition. */
  protected abstract extension(start: number): PatternNode;
  /** Reads the body of a lookbehind, and holds it to the dialect's rule on lengths. */
  protected abstract lookbehindBody(start: number): PatternNode;

  /** Reads past one character of a comment, or past an escape if that can hide the comment's end. */
  protected skipInComment(): void {
    this.scanner.next();
  }

  /** Item = Comment | Quantifier | Atom */
  protected override item(items: PatternNode[]): void {
    if (!this.comment()) super.item(items);
  }

  /** Comment = "(?#" … ")", and in verbose mode white space or "#" … line feed. */
  protected comment(): boolean {
    const { scanner } = this;
    const start = scanner.at;
    const { verbose } = this.flags;
    const closer = scanner.eat("(?#") ? ")" : verbose && scanner.eat("#") ? "\n" : undefined;
    if (!closer) return verbose && scanner.match(SPACE) !== undefined;
    while (!scanner.done && !scanner.sees(closer)) this.skipInComment();
    if (!scanner.eat(closer) && closer === ")") throw scanner.error("CommentUnclosed", start, start + "(?#".length);
    return true;
  }

  /** Atom = Reference | Anchor | "(" Group | Set */
  protected override atom(): PatternNode {
    return this.escapedReference() ?? super.atom();
  }

  /** Group = Body | "?" (">" | "<"? [=!]) Body | "?" Extension */
  protected group(start: number): PatternNode {
    const { scanner } = this;
    if (!scanner.eat("?")) return this.capture(start, undefined);
    if (scanner.eat(">")) return { kind: "atomic", start, body: this.body(start), end: scanner.at };
    const look = scanner.match(LOOKAROUND);
    if (!look) return this.extension(start);
    const body = look[1] ? this.lookbehindBody(start) : this.body(start);
    const direction = look[1] ? "behind" : "ahead";
    return { kind: "look", start, end: scanner.at, body, direction, negated: look[2] === "!" };
  }

  /** The rest of a capturing group, after its name. */
  protected capture(start: number, name: string | undefined): PatternNode {
    const index = this.groups.open(name, start);
    const body = this.body(start);
    const group: NodeOf<"capture"> = { kind: "capture", start, end: this.scanner.at, body, index, name };
    this.groups.close(group);
    return group;
  }

  /** The rest of a conditional, after its condition: Branch ("|" Branch)? ")" */
  protected conditionalBranches(start: number): [ifTrue: PatternNode, ifFalse: PatternNode] {
    const { scanner } = this;
    return this.inside(start, () => {
      const ifTrue = this.branch();
      scanner.eat("|");
      const ifFalse = this.branch();
      if (scanner.eat("|")) throw scanner.error("ConditionalBranches", scanner.at - 1);
      return [ifTrue, ifFalse];
    });
  }
}
