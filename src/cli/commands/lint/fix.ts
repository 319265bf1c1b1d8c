import { ReglangError } from "../../../core/errors.js";
import type { FoundPattern } from "../../../files/found.js";
import { type Edit, rewrite } from "../../../files/text/parts.js";
import { identityOf } from "../../../lint/uses.js";
import type { PatternFile } from "../../files/read.js";
import type { Linter } from "./linter.js";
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
 */
export async function applyFixes(
  original: Content,
  linter: Linter,
  read: (bytes: Buffer) => Promise<PatternFile>,
  encoding: string | undefined,
): Promise<Content & { count: number }> {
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
    const changes = changesOf(content.file, linter, refused);
    if (changes.size === 0) return { ...content, count };
    const next = await attempt(content, changes);
    if (next) [content, count] = [next, count + changes.size];
    else {
      const known = refused.size;
      for (const [pattern, change] of changes) {
        if (!(await attempt(content, new Map([[pattern, change]])))) refused.add(change.source);
      }
      if (refused.size === known) return { ...content, count };
    }
  }
}

function changesOf({ lines, patterns }: PatternFile, linter: Linter, refused: Set<string>): Map<FoundPattern, Change> {
  const changes = new Map<FoundPattern, Change>();
  for (const { pattern, finding } of linter.lint(lines, patterns).findings) {
    const { fix } = finding;
    if (fix?.flags !== pattern.flags || changes.has(pattern) || refused.has(fix.source)) continue;
    const edits = rewrite(lines.text, pattern.parts, fix.source);
    if (edits && linter.isSafeFix(pattern, fix.source)) changes.set(pattern, { source: fix.source, edits });
  }
  return changes;
}
