import type { FilePatterns, FoundPattern } from "../files/found.js";
import { applyEdits, type Edit, UNSPELLABLE } from "../files/text/parts.js";
import { identityOf } from "../lint/uses.js";
import type { Outcome, PlacedFinding } from "./outcome.js";

/** A version of a file, and the patterns in it. */
export interface Version {
  readonly text: string;
  readonly found: FilePatterns;
}

/** Which fixes to apply. */
export interface FixRequest {
  readonly unsafe?: boolean;
  /** The file's encoding is not one of Unicode's, so new text must be ASCII. */
  readonly isAsciiOnly?: boolean;
}

/** A file after its fixes. */
export interface Fixed extends Version {
  /** The edits of each pass, in order. Each pass edits the text that the one before it left. */
  readonly passes: readonly (readonly Edit[])[];
  readonly count: number;
  /** The findings that are left. Each fix among them is `unsafe` or `unwritable`. */
  readonly outcome: Outcome;
}

/** How the loop reads a version. `find` gives `undefined` for a text that no longer parses. */
export interface Reader {
  find(text: string): Promise<FilePatterns | undefined>;
  lint(version: Version): Outcome;
}

/** Each pass has the whole time limit anew, so this bounds the time of a pattern with very many faults. */
const MAX_PASSES = 30;

/**
 * Applies fixes until none is left. Two fixes of one pattern may each hold only without the other, so a pass applies one
 * to each pattern, and the next lints afresh.
 */
export async function applyFixes(original: Version, request: FixRequest, reader: Reader): Promise<Fixed> {
  let [version, count] = [original, 0];
  const passes: Edit[][] = [];
  /** The fixes that did not read back. */
  const refused = new Set<string>();
  const keyOf = ({ pattern, finding }: PlacedFinding) =>
    JSON.stringify([version.text.slice(pattern.start, pattern.end), finding.fix?.source]);
  const whyLeft = (placed: PlacedFinding): string | undefined => {
    if (passes.length === MAX_PASSES) return `one run makes at most ${MAX_PASSES} passes over a file, so run it again`;
    const isAscii = placed.edits?.every(({ text }) => /^[\0-\x7f]*$/.test(text));
    return refused.has(keyOf(placed)) || (request.isAsciiOnly && !isAscii) ? UNSPELLABLE : undefined;
  };

  /** Halves a set of fixes until a part reads back, so that one bad fix among many costs few parses. */
  async function applySome(fixes: readonly PlacedFinding[]): Promise<void> {
    const edits = fixes.flatMap((fix) => fix.edits ?? []).sort((a, b) => a.start - b.start);
    const text = applyEdits(version.text, edits);
    const found = await reader.find(text);
    if (found && readsBack(version.found, found, fixes)) {
      passes.push(edits);
      [version, count] = [{ text, found }, count + fixes.length];
    } else if (fixes.length === 1) refused.add(keyOf(fixes[0]));
    else await applySome(fixes.slice(0, fixes.length >> 1));
  }

  for (;;) {
    const outcome = reader.lint(version);
    const findings = outcome.findings.map((placed) => {
      const unwritable = placed.edits && whyLeft(placed);
      return unwritable ? { ...placed, edits: undefined, unwritable } : placed;
    });
    const firstFixes = new Map<FoundPattern, PlacedFinding>();
    for (const placed of findings.toReversed())
      if (placed.edits && (request.unsafe || placed.unsafe === undefined)) firstFixes.set(placed.pattern, placed);
    if (firstFixes.size === 0) return { ...version, passes, count, outcome: { ...outcome, findings } };
    await applySome([...firstFixes.values()]);
  }
}

/** Whether the edited file holds just the patterns that were meant, and is read as far as it was before. */
function readsBack(before: FilePatterns, after: FilePatterns, fixes: readonly PlacedFinding[]): boolean {
  const meant = new Map(fixes.map(({ pattern, finding }) => [pattern, finding.fix]));
  return (
    after.patterns.length === before.patterns.length &&
    after.unresolved.length === before.unresolved.length &&
    (after.syntaxError === undefined) === (before.syntaxError === undefined) &&
    before.patterns.every((old, at) => identityOf(after.patterns[at]) === identityOf({ ...old, ...meant.get(old) }))
  );
}
