// Says of an error, where that is so, that the text at fault is another dialect's syntax.
import { PatternError } from "../../core/errors.js";
import type { DialectDefinition } from "../dialect.js";
import { CONSTRUCTS, type ConstructName } from "./constructs.js";

/** How far into a construct a parser may get before it finds fault. */
const LONGEST_LEAD = 8;

/** The error of a pattern in `dialect`, with a note if it is at syntax that only others among `all` have. */
export function withForeignSyntaxHint(
  error: PatternError,
  dialect: DialectDefinition,
  all: readonly DialectDefinition[],
): PatternError {
  const { kind, reason, source, span, auxiliarySpan } = error;
  const construct = constructAt(source, span.start.offset);
  if (construct === undefined || dialect.constructs.includes(construct)) return error;
  const owners = all.filter(({ constructs }) => constructs.includes(construct)).map(({ title }) => title);
  const instead = dialect.instead[construct];
  const hint =
    `${CONSTRUCTS[construct].what} belongs to ${owners.join(", ").replace(/, ([^,]+)$/, " and $1")}` +
    (instead === undefined ? "" : `, and ${dialect.title} writes ${instead}`);
  return new PatternError({ kind, reason: `${reason}; ${hint}`, source, span, auxiliarySpan });
}

function constructAt(source: string, fault: number): ConstructName | undefined {
  for (let start = fault; start >= Math.max(0, fault - LONGEST_LEAD); start--) {
    if (isEscaped(source, start)) continue;
    const found = Object.entries(CONSTRUCTS).find(([, { shape }]) => {
      shape.lastIndex = start;
      return shape.test(source) && shape.lastIndex > fault;
    });
    if (found) return found[0] as ConstructName;
  }
  return undefined;
}

function isEscaped(source: string, at: number): boolean {
  let first = at;
  while (source[first - 1] === "\\") first--;
  return (at - first) % 2 === 1;
}
