import type { Span } from "../../core/span.js";
import type { AsciiClassName } from "../ascii-classes.js";

/** A pattern as it was written, with a span on every node. */
export type Ast =
  | AstEmpty
  | AstSetFlags
  | AstLiteral
  | AstDot
  | AstAssertion
  | AstPerlClass
  | AstUnicodeClass
  | AstBracketedClass
  | AstRepetition
  | AstCapture
  | AstGroup
  | AstConcat
  | AstAlternation;

/** What can stand between the brackets of a class. */
export type AstClassSet =
  | AstEmpty
  | AstLiteral
  | AstClassRange
  | AstAsciiClass
  | AstPerlClass
  | AstUnicodeClass
  | AstBracketedClass
  | AstClassUnion
  | AstClassOperation;

/** Any node of an AST, inside a class or outside. */
export type AstNode = Ast | AstClassSet;

interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** No text: an empty pattern, branch, group or class operand. */
export interface AstEmpty extends Node<"empty"> {}

/** `.` */
export interface AstDot extends Node<"dot"> {}

/** One character of a list of flags. The flags after `-` are turned off. */
export interface AstFlag {
  readonly flag: "i" | "m" | "s" | "R" | "U" | "u" | "x" | "-";
  readonly span: Span;
}

/** `(?i)`, which holds to the end of the enclosing group. */
export interface AstSetFlags extends Node<"setFlags"> {
  readonly flags: readonly AstFlag[];
}

/** One character. */
export interface AstLiteral extends Node<"literal"> {
  readonly codePoint: number;
  /** How it was written: `a`, `\*`, `\%`, `\n`, `\141`, or in hexadecimal with this letter and with or without braces. */
  readonly form: "verbatim" | "meta" | "superfluous" | "special" | "octal" | `${"x" | "u" | "U"}${"" | "{}"}`;
}

/** An anchor or a word boundary, named by its text. */
export interface AstAssertion extends Node<"assertion"> {
  readonly assertion:
    | "^"
    | "$"
    | "\\A"
    | "\\z"
    | "\\b"
    | "\\B"
    | "\\<"
    | "\\>"
    | "\\b{start}"
    | "\\b{end}"
    | "\\b{start-half}"
    | "\\b{end-half}";
}

/** `\d`, `\s` or `\w`, or a negation such as `\D`. */
export interface AstPerlClass extends Node<"perlClass"> {
  readonly name: "digit" | "space" | "word";
  readonly negated: boolean;
}

/** `\pL`, `\p{Greek}` or `\p{sc=Greek}`. */
export interface AstUnicodeClass extends Node<"unicodeClass"> {
  /** Whether it starts with `\P`. The operator `!=` negates it once more. */
  readonly negated: boolean;
  /** False only for the one-letter form. */
  readonly braced: boolean;
  readonly name: string;
  readonly operator: "=" | ":" | "!=" | undefined;
  /** Present when `operator` is. */
  readonly value: string | undefined;
}

/** `[:alpha:]` or `[:^alpha:]`, inside a class. */
export interface AstAsciiClass extends Node<"asciiClass"> {
  readonly name: AsciiClassName;
  readonly negated: boolean;
}

/** `[…]` or `[^…]`. */
export interface AstBracketedClass extends Node<"bracketedClass"> {
  readonly negated: boolean;
  readonly sub: AstClassSet;
}

/** `a-z`, inside a class. */
export interface AstClassRange extends Node<"classRange"> {
  readonly start: AstLiteral;
  readonly end: AstLiteral;
}

/** Two or more items side by side in a class. */
export interface AstClassUnion extends Node<"classUnion"> {
  readonly subs: readonly AstClassSet[];
}

/** An intersection, difference or symmetric difference. All three bind alike, from the left, and looser than union. */
export interface AstClassOperation extends Node<"classOperation"> {
  readonly operator: "&&" | "--" | "~~";
  readonly left: AstClassSet;
  readonly right: AstClassSet;
}

/** An expression and the operator that repeats it. */
export interface AstRepetition extends Node<"repetition"> {
  readonly operator: "?" | "*" | "+" | "{n}" | "{n,}" | "{n,m}";
  /** The operator, with the `?` that makes it lazy. */
  readonly operatorSpan: Span;
  readonly min: number;
  /** `undefined` if there is no upper bound. */
  readonly max: number | undefined;
  /** False if a `?` follows the operator. Flag `U` is not applied. */
  readonly greedy: boolean;
  readonly sub: Ast;
}

/** The name of a capturing group. */
export interface AstCaptureName {
  readonly text: string;
  readonly span: Span;
  /** Whether the group opens with `(?P<`, not `(?<`. */
  readonly startsWithP: boolean;
}

/** `(…)`, `(?<name>…)` or `(?P<name>…)`. */
export interface AstCapture extends Node<"capture"> {
  /** Groups count from 1, in the order in which they open. */
  readonly index: number;
  readonly name: AstCaptureName | undefined;
  readonly sub: Ast;
}

/** `(?:…)` or `(?flags:…)`. */
export interface AstGroup extends Node<"group"> {
  readonly flags: readonly AstFlag[];
  readonly sub: Ast;
}

/** Two or more expressions side by side. */
export interface AstConcat extends Node<"concat"> {
  readonly subs: readonly Ast[];
}

/** Two or more branches. */
export interface AstAlternation extends Node<"alternation"> {
  readonly subs: readonly Ast[];
}

/** A comment under flag `x`. The span covers the `#` and the line feed, and the text has neither. */
export interface AstComment {
  readonly text: string;
  readonly span: Span;
}

/** An AST and the comments of its pattern, in order. */
export interface AstWithComments {
  readonly ast: Ast;
  readonly comments: readonly AstComment[];
}
