import { SCALAR_VALUES, SURROGATES } from "../../core/characters.js";
import type { PatternError } from "../../core/errors.js";
import { type Interval, IntervalSet } from "../../core/interval-set.js";
import type { UnicodeFailure } from "../../unicode/rust-unicode.js";
import { asciiClass, foldAsciiCase, isAsciiSet } from "../ascii-classes.js";
import type {
  AstAsciiClass,
  AstBracketedClass,
  AstClassOperation,
  AstDot,
  AstLiteral,
  AstNode,
  AstPerlClass,
  AstUnicodeClass,
} from "../ast/ast.js";
import { walkAst } from "../ast/visit.js";
import { type SyntaxErrorKind, syntaxError } from "../errors.js";
import { BYTES } from "../hir/classes.js";
import { adviceFor } from "../unicode-data.js";
import type { Visitor } from "../walk.js";
import { type Context, ENTRIES_PER_STATE } from "./context.js";
import type { Flags } from "./flags.js";

/** A union that is being gathered. Only its ranges still need case folding: each of its sets is closed under it. */
interface Union {
  readonly ranges: Interval[];
  readonly sets: IntervalSet[];
}

/** Works out the members of classes: scalar values under flag `u`, and bytes without it. */
export class ClassTranslator implements Visitor<AstNode> {
  readonly #context: Context;
  readonly #flags: Flags;
  readonly #unions: Union[] = [];

  constructor(context: Context, flags: Flags) {
    this.#context = context;
    this.#flags = flags;
  }

  /** The members of a class that stands on its own in the pattern. */
  membersOf(node: AstDot | AstPerlClass | AstUnicodeClass | AstBracketedClass): IntervalSet {
    if (node.kind === "dot") return this.#dot(node);
    if (node.kind !== "bracketedClass") return this.#named(node);
    this.#open();
    walkAst(node.sub, this);
    return this.#negateIf(node.negated, this.#close(node), node);
  }

  /** Whether a literal is a byte outside ASCII rather than a character. Only `\xFF` without flag `u` can be. */
  isRawByte(node: AstLiteral): boolean {
    if (this.#flags.unicode || node.codePoint < 0x80 || node.form !== "x") return false;
    if (this.#context.settings.utf8) throw this.#error("InvalidUtf8", node);
    return true;
  }

  /** `set` with the other cases of its members under flag `i`. `node` takes the blame if data is missing. */
  fold(set: IntervalSet, node: AstNode): IntervalSet {
    if (!this.#flags.caseInsensitive) return set;
    if (!this.#flags.unicode) return foldAsciiCase(set);
    return this.#charge(this.#found(this.#context.unicode.caseFold(set), "UnicodeCaseUnavailable", node));
  }

  enter(node: AstNode): boolean {
    const union = this.#unions[this.#unions.length - 1];
    switch (node.kind) {
      case "literal":
        union.ranges.push({ start: this.#member(node), end: node.codePoint });
        return false;
      case "classRange":
        union.ranges.push({ start: this.#member(node.start), end: this.#member(node.end) });
        return false;
      case "asciiClass":
      case "perlClass":
      case "unicodeClass":
        union.sets.push(this.#named(node));
        return false;
      default:
        // Union is associative, so the items of a plain nested class go straight into the union around it.
        if (node.kind === "classOperation" || (node.kind === "bracketedClass" && node.negated)) this.#open();
        return true;
    }
  }

  between(node: AstNode): void {
    if (node.kind === "classOperation") this.#open();
  }

  leave(node: AstNode): void {
    let members: IntervalSet;
    if (node.kind === "classOperation") members = this.#operate(node);
    else if (node.kind === "bracketedClass" && node.negated) members = this.#negateIf(true, this.#close(node), node);
    else return;
    this.#unions[this.#unions.length - 1].sets.push(members);
  }

  #open(): void {
    this.#unions.push({ ranges: [], sets: [] });
  }

  #close(node: AstNode): IntervalSet {
    const { ranges, sets } = this.#unions.pop() as Union;
    const listed = IntervalSet.fromRanges(ranges);
    sets.push(this.fold(listed.has(0xd800) ? listed.subtract(SURROGATES) : listed, node));
    for (const set of sets) this.#charge(set);
    return IntervalSet.unionAll(sets);
  }

  #operate({ operator, left, right }: AstClassOperation): IntervalSet {
    const second = this.#close(right);
    const first = this.#close(left);
    if (operator === "&&") return first.intersect(second);
    return operator === "--" ? first.subtract(second) : first.symmetricDifference(second);
  }

  #member(node: AstLiteral): number {
    if (this.#flags.unicode || node.codePoint < 0x80 || this.isRawByte(node)) return node.codePoint;
    throw this.#error("UnicodeNotAllowed", node);
  }

  #named(node: AstAsciiClass | AstPerlClass | AstUnicodeClass): IntervalSet {
    const { unicode } = this.#context;
    if (node.kind === "asciiClass") return this.#negateIf(node.negated, this.fold(asciiClass(node.name), node), node);
    if (node.kind === "perlClass") {
      // The Perl classes are closed under case folding already.
      const members = this.#flags.unicode ? unicode.perlClass(node.name) : asciiClass(node.name);
      return this.#negateIf(node.negated, this.#found(members, "UnicodePerlClassNotFound", node), node);
    }
    if (!this.#flags.unicode) throw this.#error("UnicodeNotAllowed", node);
    const members = this.#found(unicode.property(node.name, node.value), "UnicodePropertyNotFound", node);
    return this.#negateIf(node.negated !== (node.operator === "!="), this.fold(members, node), node);
  }

  #dot(node: AstDot): IntervalSet {
    const { utf8, lineTerminator } = this.#context.settings;
    const { unicode, dotMatchesNewLine, crlf } = this.#flags;
    if (utf8 && lineTerminator >= 0x80) throw this.#error("InvalidUtf8", node);
    let excluded = [lineTerminator];
    if (dotMatchesNewLine) excluded = [];
    else if (crlf) excluded = [0x0a, 0x0d];
    else if (unicode && lineTerminator >= 0x80) throw this.#error("InvalidLineTerminator", node);
    return this.#negateIf(true, IntervalSet.of(...excluded), node);
  }

  /** Negation is the only way for a byte outside ASCII to get into a class without being written there. */
  #negateIf(negated: boolean, set: IntervalSet, node: AstNode): IntervalSet {
    if (!negated) return set;
    if (this.#flags.unicode) return this.#charge(SCALAR_VALUES.subtract(set));
    const bytes = BYTES.subtract(set);
    if (this.#context.settings.utf8 && !isAsciiSet(bytes)) throw this.#error("InvalidUtf8", node);
    return bytes;
  }

  #found(lookup: IntervalSet | UnicodeFailure, kind: SyntaxErrorKind, node: AstNode): IntervalSet {
    if (lookup instanceof IntervalSet) return lookup;
    if (lookup.failure === "missingGroup") throw this.#error(kind, node, adviceFor(lookup.group));
    throw this.#error(lookup.failure === "valueNotFound" ? "UnicodePropertyValueNotFound" : kind, node);
  }

  #charge(set: IntervalSet): IntervalSet {
    this.#context.budget.addStates(Math.floor(set.bounds.length / ENTRIES_PER_STATE));
    return set;
  }

  #error(kind: SyntaxErrorKind, node: AstNode, advice?: string): PatternError {
    return syntaxError(kind, this.#context.pattern, node.span, { advice });
  }
}
