import type { Span } from "../../core/span.js";
import { isWhiteSpace } from "../characters.js";
import type { Ast, AstRepetition } from "./ast.js";
import type { Cursor } from "./cursor.js";
import { digitAt } from "./read-escape.js";

/** The greatest count of a repetition. */
export const MAX_REPETITION_COUNT = 0xffff_ffff;

type Counts = Pick<AstRepetition, "operator" | "min" | "max">;

const OPTIONAL: Counts = { operator: "?", min: 0, max: 1 };
const STAR: Counts = { operator: "*", min: 0, max: undefined };
const PLUS: Counts = { operator: "+", min: 1, max: undefined };

/** A run of decimal digits, not yet checked. The value is `undefined` if the run is empty. */
interface Decimal {
  readonly value: number | undefined;
  readonly span: Span;
}

/** Reads the repetition operator at the cursor, and applies it to `sub`, the expression before it. */
export function readRepetition(cursor: Cursor, sub: Ast | undefined): AstRepetition {
  if (sub === undefined || sub.kind === "setFlags") throw cursor.error("RepetitionMissing");
  const start = cursor.position;
  const { operator, min, max } = cursor.at("{") ? readCounts(cursor) : readSymbol(cursor);
  const greedy = !cursor.eat("?");
  const operatorSpan = cursor.spanFrom(start);
  if (max !== undefined && min > max) throw cursor.error("RepetitionCountInvalid", operatorSpan);
  return { kind: "repetition", span: cursor.spanFrom(sub.span.start), operator, operatorSpan, min, max, greedy, sub };
}

function readSymbol(cursor: Cursor): Counts {
  const symbol = cursor.character;
  cursor.advance();
  if (symbol === "?") return OPTIONAL;
  return symbol === "*" ? STAR : PLUS;
}

// "{" count "}" | "{" count "," "}" | "{" count "," count "}"
function readCounts(cursor: Cursor): Counts {
  const start = cursor.position;
  const unclosed = () => cursor.error("RepetitionCountUnclosed", cursor.spanFrom(start));
  cursor.advanceToToken();
  const first = readDecimal(cursor);
  const hasComma = cursor.at(",");
  if (hasComma) cursor.advanceToToken();
  if (cursor.atEnd()) throw unclosed();

  let counts: Counts;
  if (hasComma && !cursor.at("}")) {
    const min = first.value === undefined && cursor.settings.emptyMinRange ? 0 : countOf(cursor, first);
    counts = { operator: "{n,m}", min, max: countOf(cursor, readDecimal(cursor)) };
  } else {
    const min = countOf(cursor, first);
    counts = hasComma ? { operator: "{n,}", min, max: undefined } : { operator: "{n}", min, max: min };
  }
  if (!cursor.at("}")) throw unclosed();
  cursor.advanceToToken();
  return counts;
}

/** White space may surround a count even without flag `x`. */
function readDecimal(cursor: Cursor): Decimal {
  while (isWhiteSpace(cursor.codePoint)) cursor.advance();
  const start = cursor.position;
  let value: number | undefined;
  for (; digitAt(cursor, 10) >= 0; cursor.advanceToToken()) value = (value ?? 0) * 10 + digitAt(cursor, 10);
  const span = cursor.spanFrom(start);
  while (isWhiteSpace(cursor.codePoint)) cursor.advanceToToken();
  return { value, span };
}

function countOf(cursor: Cursor, { value, span }: Decimal): number {
  if (value === undefined) throw cursor.error("RepetitionCountDecimalEmpty", span);
  if (value > MAX_REPETITION_COUNT) throw cursor.error("DecimalInvalid", span);
  return value;
}
