import { type Dialect, type Language, type Limits, port } from "reglang";
import { type Notes, notesOf, type PatternInput, read, sourceOf } from "../pattern.js";
import { attempt, type Outcome, type Problem } from "../problem.js";
import { WRITERS } from "../writers.js";

interface PortInput {
  readonly pattern: PatternInput;
  readonly target: Dialect;
  /** Plainer classes are wanted, though they differ on rare characters. */
  readonly approximate: boolean;
  readonly limits: Limits;
}

/** One pattern in the target dialect. */
export interface Translation {
  readonly text: string;
  /** Whether it keeps matches and groups, or only accepts the same strings. */
  readonly keepsGroups: boolean;
  /** A text in which its matches or groups differ even so. */
  readonly differsOn?: string;
  /** Why they could not be kept. */
  readonly obstacle?: Problem;
}

/** One form of a pattern. `read` comes first, and is the last if the pattern is invalid. */
export type PortUpdate =
  | { readonly kind: "read"; readonly notes: Notes }
  | { readonly kind: "checks"; readonly outcome: Outcome<ReturnType<Language["toChecks"]>> | undefined }
  | { readonly kind: "schema"; readonly outcome: Outcome<string> }
  | { readonly kind: "pattern"; readonly outcome: Outcome<Translation> };

/** Writes a pattern for another engine. One pattern comes last, since without lookarounds it can be very large. */
export function* portJob(input: PortInput): Generator<PortUpdate> {
  const { pattern, target, limits } = input;
  const reading = read(pattern);
  yield { kind: "read", notes: notesOf(reading) };
  const language = reading.value;
  if (!language) return;
  const lacksLookarounds = target === "go" || target === "rust";
  yield { kind: "checks", outcome: lacksLookarounds ? attempt(() => language.toChecks(target, limits)) : undefined };
  yield { kind: "schema", outcome: attempt(() => JSON.stringify(language.toJsonSchema(limits), undefined, 2)) };
  yield { kind: "pattern", outcome: attempt(() => translate(language, input)) };
}

function translate(language: Language, { pattern, target, approximate, limits }: PortInput): Translation {
  const written = pattern.whole ? undefined : sourceOf(pattern);
  const ported = written && attempt(() => port(written, target, { ...limits, approximate }));
  if (!ported?.value) return { text: WRITERS[target](language, limits), keepsGroups: false, obstacle: ported?.problem };
  const { source, flags, differsOn } = ported.value;
  const inline = flags === "" ? source : `(?${flags})${source}`;
  return { text: target === "js" ? asLiteral(source, flags) : inline, keepsGroups: true, differsOn };
}

/** A source that was typed into a box may hold what would end a literal. */
function asLiteral(source: string, flags: string): string {
  const escaped = source.replace(/\\?\n|\\.|\//gs, (text) =>
    text === "/" ? "\\/" : text.endsWith("\n") ? "\\n" : text,
  );
  return `/${escaped || "(?:)"}/${flags}`;
}
