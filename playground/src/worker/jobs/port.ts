import { type Checks, type ChecksTarget, type Dialect, formatSource, type Limits, port } from "reglang";
import { PATTERN_DIALECTS } from "../../dialects.js";
import { type Notes, notesOf, type PatternInput, type ReadPattern, read, searchOf } from "../pattern.js";
import { attempt, type Outcome } from "../problem.js";
import { write } from "../write.js";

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
  /** Whether it can take exponential time, which the original cannot. */
  readonly isExplosive?: boolean;
  /** Why they could not be kept. */
  readonly obstacle?: string;
}

/** One form of a pattern. `read` comes first. If it has a problem, only `pattern` follows. */
export type PortUpdate =
  | { readonly kind: "read"; readonly notes: Notes }
  | { readonly kind: "checks"; readonly outcome: Outcome<Checks> | undefined }
  | { readonly kind: "schema"; readonly outcome: Outcome<string> }
  | { readonly kind: "pattern"; readonly outcome: Outcome<Translation> | undefined };

/** Writes a pattern for another engine. One pattern comes last, since without lookarounds it can be very large. */
export function* portJob(input: PortInput): Generator<PortUpdate> {
  const { pattern, target, limits } = input;
  const reading = read(pattern);
  yield { kind: "read", notes: notesOf(reading) };
  const language = reading.value;
  if (language) {
    const lacksLookarounds = PATTERN_DIALECTS.some(({ name, hasChecks }) => name === target && hasChecks);
    yield {
      kind: "checks",
      outcome: lacksLookarounds ? attempt(() => language.toChecks(target as ChecksTarget, limits)) : undefined,
    };
    yield { kind: "schema", outcome: attempt(() => JSON.stringify(language.toJsonSchema(limits), undefined, 2)) };
  }
  yield { kind: "pattern", outcome: translate(reading, input) };
}

/** A pattern whose strings cannot be decided, as with most backreferences, may still be ported part by part. */
function translate(
  { value: language, problem }: ReadPattern,
  { pattern, target, approximate, limits }: PortInput,
): Outcome<Translation> | undefined {
  const search = language || problem.kind === "unsupported" ? searchOf(pattern) : undefined;
  const ported = search && attempt(() => port(search, target, { ...limits, approximate }));
  if (ported?.value) {
    const { source, flags, differsOn, growth } = ported.value;
    const text = formatSource({ dialect: target, source, flags });
    return { value: { text, keepsGroups: true, differsOn, isExplosive: growth !== undefined } };
  }
  if (!language) return ported && { problem: ported.problem };
  const obstacle = ported?.problem.reason ?? ported?.problem.message;
  return attempt(() => ({ text: write(language, target, limits), keepsGroups: false, obstacle }));
}
