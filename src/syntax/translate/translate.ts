import { requireString } from "../../core/arguments.js";
import { Budget } from "../../core/limits.js";
import type { Span } from "../../core/span.js";
import type { Ast } from "../ast/ast.js";
import { readAst } from "../ast/parser.js";
import type { Hir } from "../hir/hir.js";
import { type ParseOptions, type Settings, settingsOf } from "../options.js";
import type { Edition } from "./context.js";
import { Translator } from "./translator.js";

/** An HIR, with what the tree itself does not tell. */
export interface Translation {
  readonly hir: Hir;
  readonly settings: Settings;
  /** Unless the tree is UTF-8, the first part of the pattern that is to blame. */
  readonly invalidUtf8: Span | undefined;
}

/** Translates a pattern's AST, or else parses the pattern first, within the one budget. */
export function translatePattern(
  edition: Edition,
  pattern: string,
  options: ParseOptions | undefined,
  given?: Ast,
): Translation {
  const settings = settingsOf(options);
  const budget = new Budget(options);
  const ast = given ?? readAst(pattern, settings, budget).ast;
  const { unicode, classes } = edition;
  const translator = new Translator({ unicode, classes, pattern: requireString("pattern", pattern), settings, budget });
  const hir = translator.translate(ast);
  return { hir, settings, invalidUtf8: hir.properties.isUtf8 ? undefined : translator.invalidUtf8 };
}
