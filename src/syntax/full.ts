// The parts of `reglang/syntax` that have all the Unicode data built in.
import { fullRustUnicode } from "../unicode/full.js";
import { caseFolding } from "../unicode/index.js";
import type { Ast } from "./ast/ast.js";
import { requireAst } from "./ast/visit.js";
import * as bare from "./hir/classes.js";
import { type HirConstructors, hirConstructors } from "./hir/constructors.js";
import type * as tree from "./hir/hir.js";
import type { ParseOptions } from "./options.js";
import type { Edition } from "./translate/context.js";
import { translatePattern } from "./translate/translate.js";
import { isWordIn } from "./unicode-data.js";

/** A set of Unicode scalar values. */
export type ClassUnicode = bare.ClassUnicode;
/** Makes a set of Unicode scalar values from ranges. */
export const ClassUnicode: typeof bare.ClassUnicode = class ClassUnicode extends bare.ClassUnicode {
  override caseFoldSimple(): this {
    return super.caseFoldSimple({ unicodeData: [caseFolding] });
  }

  override toByteClass(): ClassBytes | undefined {
    const bytes = super.toByteClass();
    return bytes && new ClassBytes(bytes.set);
  }
};

/** A set of bytes. */
export type ClassBytes = bare.ClassBytes;
/** Makes a set of bytes from ranges. */
export const ClassBytes: typeof bare.ClassBytes = class ClassBytes extends bare.ClassBytes {
  override toUnicodeClass(): ClassUnicode | undefined {
    const characters = super.toUnicodeClass();
    return characters && new ClassUnicode(characters.set);
  }
};

/** @internal */
export const FULL_EDITION: Edition = { unicode: fullRustUnicode, classes: { ClassUnicode, ClassBytes } };

/** What a pattern matches, with flags applied and the spelling gone. */
export type Hir = tree.Hir;
/** The constructors of HIR nodes. */
export const Hir: HirConstructors = /* @__PURE__ */ hirConstructors({ ClassUnicode, ClassBytes });

/** Parses a Rust pattern into its HIR. Throws a `PatternError` if it is invalid. */
export function parse(pattern: string, options?: ParseOptions): Hir {
  return translatePattern(FULL_EDITION, pattern, options).hir;
}

/** The HIR of an AST. `pattern` is the text that the AST's spans refer to, and is used only in errors. */
export function translate(pattern: string, ast: Ast, options?: ParseOptions): Hir {
  return translatePattern(FULL_EDITION, pattern, options, requireAst(ast)).hir;
}

/** Whether `\w` matches a character, given as a string or a code point. */
export function isWordCharacter(character: string | number): boolean {
  return isWordIn(fullRustUnicode, character);
}
