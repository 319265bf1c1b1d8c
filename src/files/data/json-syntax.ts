import { type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { FormatError } from "../found.js";

/** The tree of a JSON text, which may have comments and trailing commas, or no value at all. Throws a `FormatError`. */
export function parseJson(text: string): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) throw new FormatError(reasonOf(errors[0], text), errors[0].offset);
  return root;
}

function reasonOf({ error, offset }: ParseError, text: string): string {
  if (text.startsWith("<<<<<<<", offset)) return "the file has a merge conflict";
  const code = printParseErrorCode(error);
  if (code === "InvalidEscapeCharacter") return "a string has a bad escape; write each \\ of a pattern as \\\\";
  return code.replace(/\B[A-Z]/g, " $&").toLowerCase();
}
