import { ReglangError } from "../../../core/errors.js";
import type { FoundPattern } from "../../../files/found.js";
import { type Edit, rewrite, UNSPELLABLE } from "../../../files/text/parts.js";
import { identityOf } from "../../../lint/uses.js";
import type { PatternFile } from "../../files/read.js";
import type { Linter, Outcome } from "./linter.js";
import { editBytes } from "./rewrite.js";

/** A file's bytes, and what is read from them. */
export interface Content {
  readonly bytes: Buffer;
  readonly file: PatternFile;
}

/** A pattern's new text, and the edits of the file that give it. */
interface Change {
  readonly source: string;
  readonly edits: readonly Edit[];
}

/**
 * Applies fixes until none is left. Two fixes of one pattern may each hold only without the other, so a round applies one
 * to each pattern, and the next lints afresh. A fix makes a pattern linear, or shorter and no slower, so the rounds end.
 * Each fix that is left in the `outcome` says why.
 */
export async function applyFixes(
  original: Content,
  linter: Linter,
  read: (bytes: Buffer) => Promise<PatternFile>,
  encoding: string | undefined,
): Promise<Content & { count: number; outcome: Outcome }> {
  /** The content after some changes, if it reads back as exactly the patterns that were meant. */
  async function attempt({ bytes, file }: Content, changes: Map<FoundPattern, Change>): Promise<Content | undefined> {
    const edits = [...changes.values()].flatMap((change) => change.edits).sort((a, b) => a.start - b.start);
    const edited = editBytes(bytes, edits, encoding);
    const next = await read(edited).catch((error) =>
      error instanceof ReglangError ? undefined : Promise.reject(error),
    );
    const isAsMeant = (old: FoundPattern, index: number) => {
      const source = changes.get(old)?.source ?? old.source;
      return identityOf((next as PatternFile).patterns[index]) === identityOf({ ...old, source });
    };
    const isSound = next?.patterns.length === file.patterns.length && file.patterns.every(isAsMeant);
    return isSound && (next.syntaxError === undefined) === (file.syntaxError === undefined)
      ? { bytes: edited, file: next }
      : undefined;
  }

  let content = original;
  let count = 0;
  /** The texts that a file could not be made to spell. */
  const refused = new Set<string>();
  for (;;) {
    const { changes, outcome } = changesOf(content.file, linter, refused);
    if (changes.size === 0) return { ...content, count, outcome };
    const next = await attempt(content, changes);
    if (next) [content, count] = [next, count + changes.size];
    else {
      const known = refused.size;
      for (const [pattern, change] of changes) {
        if (!(await attempt(content, new Map([[pattern, change]])))) refused.add(change.source);
      }
      // Each holds alone, but not all together.
      if (refused.size === known) refused.add([...changes.values()][0].source);
    }
  }
}

/** The first fix of each pattern that can be applied, and the findings with the reasons why others cannot. */
function changesOf(
  { lines, patterns }: PatternFile,
  linter: Linter,
  refused: ReadonlySet<string>,
): { changes: Map<FoundPattern, Change>; outcome: Outcome } {
  const changes = new Map<FoundPattern, Change>();
  const { findings, open } = linter.lint(lines, patterns);
  const explained = findings.map((placed) => {
    const { pattern, finding } = placed;
    if (finding.fix === undefined || changes.has(pattern)) return placed;
    const { source } = finding.fix;
    const edits = refused.has(source) ? UNSPELLABLE : rewrite(lines.text, pattern.parts, source);
    if (typeof edits === "string") return { ...placed, notApplied: edits };
    const notApplied = linter.riskOfFix(pattern, source);
    if (notApplied === undefined) changes.set(pattern, { source, edits });
    return { ...placed, notApplied };
  });
  return { changes, outcome: { findings: explained, open } };
}
