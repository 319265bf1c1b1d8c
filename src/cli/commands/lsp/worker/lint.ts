import { basename } from "node:path";
import type { FileSettings } from "../../../../configuration/configuration.js";
import { escapeInvisible } from "../../../../core/display.js";
import { LimitError } from "../../../../core/errors.js";
import { FORMATS, formatOf, isWorthReading } from "../../../../files/formats.js";
import { type FilePatterns, FormatError } from "../../../../files/found.js";
import { isMinified } from "../../../../files/sniff.js";
import type { Edit } from "../../../../files/text/parts.js";
import { lintFile } from "../../../../service/lint-file.js";
import type { Outcome } from "../../../../service/outcome.js";
import { whileParsing } from "../../../files/read.js";
import type { Stamps } from "../stamps.js";
import { composePasses } from "./compose.js";
import type { JobContext } from "./jobs.js";
import { type Reading, type Refusal, readingOf, type Source } from "./source.js";

/** What came of a document that was read. */
export interface Linted {
  readonly found: FilePatterns;
  readonly outcome: Outcome;
  readonly settings: FileSettings;
  /** The edits that `lint --fix` would make. */
  readonly safeEdits: readonly Edit[];
}

/** What came of a document, and the files on the disk that this depends on. */
export interface Report extends Refusal {
  readonly linted?: Linted;
  readonly stamps: Stamps;
}

/** Lints a document as `reglang lint` would on meeting it in a folder. */
export async function lint(source: Source, context: JobContext): Promise<Report> {
  const stamps: Stamps = new Map();
  const reading = await readingOf(source, context, stamps);
  if (!("format" in reading)) return { ...reading, stamps };
  const { path = "", text } = source;
  if ((formatOf(path) && !isWorthReading(basename(path))) || (reading.format === "js" && isMinified(text)))
    return { unread: { reason: "it is minified or generated" }, stamps };
  try {
    return { ...(await whileParsing("it", text, reading.format, () => lintText(text, reading, context))), stamps };
  } catch (error) {
    if (error instanceof LimitError) return { unread: { reason: error.message.replace(/^it: /, "") }, stamps };
    throw error;
  }
}

async function lintText(text: string, reading: Reading, context: JobContext): Promise<Omit<Report, "stamps">> {
  const { format, options, project, settings, known } = reading;
  try {
    const { found, outcome, fixed } = await lintFile(
      { text, format, options, rules: settings.rules, known, fix: {} },
      { linter: context.linters.with(settings.lint), project, onPattern: context.checkpoint },
    );
    return { linted: { found, outcome, settings, safeEdits: composePasses(text, fixed?.passes ?? []) } };
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const reason = `it is not valid ${FORMATS[format].title}: ${escapeInvisible(error.message)}`;
    return { unread: { reason, offset: error.offset } };
  }
}
