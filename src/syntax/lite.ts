// The entry `reglang/syntax/lite`: Rust's regex syntax, with only the Unicode data that the caller passes in.
import type { Ast } from "./ast/ast.js";
import { requireAst } from "./ast/visit.js";
import { ClassBytes, ClassUnicode } from "./hir/classes.js";
import { type HirConstructors, hirConstructors } from "./hir/constructors.js";
import type * as tree from "./hir/hir.js";
import type { ParseOptions } from "./options.js";
import type { Edition } from "./translate/context.js";
import { translatePattern } from "./translate/translate.js";
import { isWordIn, type UnicodeOptions, unicodeOf } from "./unicode-data.js";

export * from "./shared.js";
export { ClassBytes, ClassUnicode, type UnicodeOptions };

const classes = { ClassUnicode, ClassBytes };

/** What a pattern matches, with flags applied and the spelling gone. */
export type Hir = tree.Hir;
/** The constructors of HIR nodes. */
export const Hir: HirConstructors = /* @__PURE__ */ hirConstructors(classes);

/** Parses a Rust pattern into its HIR. Throws a `PatternError` if it is invalid or needs a group that is missing. */
export function parse(pattern: string, options?: ParseOptions & UnicodeOptions): Hir {
  return translatePattern(editionOf(options), pattern, options).hir;
}

/** The HIR of an AST. `pattern` is the text that the AST's spans refer to, and is used only in errors. */
export function translate(pattern: string, ast: Ast, options?: ParseOptions & UnicodeOptions): Hir {
  return translatePattern(editionOf(options), pattern, options, requireAst(ast)).hir;
}

/** Whether `\w` matches a character, given as a string or a code point. It needs the group `perl`. */
export function isWordCharacter(character: string | number, options: UnicodeOptions): boolean {
  return isWordIn(unicodeOf(options), character);
}

function editionOf(options: UnicodeOptions | undefined): Edition {
  return { unicode: unicodeOf(options), classes };
}
