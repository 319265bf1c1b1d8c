import type { FilePatterns } from "../../../../files/found.js";
import { type Edit, rewrite } from "../../../../files/text/parts.js";
import { applyFixes } from "../../../../service/fix-loop.js";
import type { PlacedFinding } from "../../../../service/outcome.js";
import type { JobContext } from "./jobs.js";
import { findIn, readingOf, type Source } from "./source.js";

/** One way to deal with a finding. */
export interface Offer {
  readonly kind: "safe" | "unsafe" | "near";
  readonly placed: PlacedFinding;
  /** The pattern after the edits. */
  readonly source: string;
  readonly edits: readonly Edit[];
}

/** Some findings, and all that was found in their file. */
export interface OfferRequest {
  readonly source: Source;
  readonly found: FilePatterns;
  readonly findings: readonly PlacedFinding[];
}

/** The fixes and near fixes of some findings. As with `lint --fix`, each must read back as it was meant. */
export async function offer({ source, found, findings }: OfferRequest, context: JobContext): Promise<Offer[]> {
  const reading = await readingOf(source, context, new Map());
  if (!("format" in reading)) return [];
  const original = { text: source.text, found };
  const offers: Offer[] = [];
  for (const placed of findings) {
    const { finding, pattern, unsafe } = placed;
    const candidates = [
      { kind: unsafe ? "unsafe" : "safe", fix: finding.fix, edits: placed.edits },
      {
        kind: "near",
        fix: finding.nearFix,
        edits: finding.nearFix && rewrite(source.text, pattern.parts, finding.nearFix.source),
      },
    ] as const;
    for (const { kind, fix, edits } of candidates) {
      if (fix === undefined || typeof edits !== "object") continue;
      context.checkpoint();
      const alone = [{ ...placed, finding: { ...finding, fix }, edits }];
      const lint = (version: object) => ({ findings: version === original ? alone : [], open: [], doubts: [] });
      const { count } = await applyFixes(original, { unsafe: true }, { find: (text) => findIn(text, reading), lint });
      if (count > 0) offers.push({ kind, placed, source: fix.source, edits });
    }
  }
  return offers;
}
