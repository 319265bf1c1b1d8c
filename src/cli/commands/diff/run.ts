import { basename } from "node:path";
import { escapeInvisible } from "../../../core/display.js";
import { ReglangError } from "../../../core/errors.js";
import { formatOf, isWorthReading } from "../../../files/formats.js";
import { countUnresolved } from "../../../files/found.js";
import { type Pairing, pairPatterns } from "../../../files/pairing.js";
import { isMinified } from "../../../files/sniff.js";
import { failureOf, Status, UsageError } from "../../failure.js";
import { type FileOptions, reportFormatOf } from "../../files/options.js";
import { decodeBytes, detectFormat, type PatternFile, parseFile, readBytes, syntaxWarning } from "../../files/read.js";
import { resolveEncoding } from "../../input/encodings.js";
import { limitsOf } from "../../options.js";
import { counted } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { changeOf } from "./change.js";
import { changedFiles, type FileVersion } from "./git.js";
import { markdownLines, type PlacedChange, textLines, verdictOf } from "./report.js";

interface DiffOptions extends FileOptions {
  readonly git?: boolean;
  readonly format?: "text" | "json" | "markdown";
}

type Versions = readonly [before: FileVersion, after: FileVersion];

const UNPARSED = "in code that could not be parsed";

/** `reglang diff` */
export async function runDiff(operands: string[], options: DiffOptions, terminal: Terminal): Promise<Status> {
  const format = reportFormatOf(options);
  const encoding = resolveEncoding(options.encoding);
  const files = filesOf(operands, options, terminal);
  const changes: PlacedChange[] = [];
  const others = { added: 0, removed: 0, "built at run time": 0, [UNPARSED]: 0, unread: 0 };

  for (const [index, versions] of files.entries()) {
    terminal.progress(`Comparing file ${index + 1} of ${files.length}`);
    const found = await pairFiles(versions, { ...options, encoding }, terminal).catch(async (error) => {
      if (!options.git || !(error instanceof ReglangError)) throw error;
      // A file that was added or deleted has nothing to be compared with.
      if (isOneSided(versions)) return;
      others.unread++;
      await terminal.warn(failureOf(error).message.split("\n")[0]);
    });
    if (found === undefined) continue;
    others.added += found.added.length;
    others.removed += found.removed.length;
    others["built at run time"] += countUnresolved(found.file, "dynamic");
    others[UNPARSED] += found.unparsed;
    for (const [before, after] of found.changed) {
      const place = { file: versions[1].path, line: found.file.lines.lineAt(after.start) };
      const change = { ...place, ...changeOf(before, after, limitsOf(options)) };
      changes.push(change);
      if (format !== "json")
        await terminal.print(format === "text" ? textLines(change, terminal) : markdownLines(change));
    }
    if (terminal.isClosed) break;
  }

  const verdicts = changes.map(verdictOf);
  if (format === "json") await terminal.printJson(changes);
  else await terminal.print(summaryOf(verdicts, others));
  if (verdicts.includes("different")) return Status.negative;
  if (verdicts.includes("invalid")) return Status.badInput;
  return verdicts.includes("undecided") || others.unread + others[UNPARSED] > 0 ? Status.undecided : Status.success;
}

function filesOf(operands: readonly string[], { git }: DiffOptions, { host }: Terminal): Versions[] {
  if (git ? operands.length > 1 : operands.length !== 2) {
    throw new UsageError("name the old and the new file, or give --git and at most one revision or range");
  }
  if (git) {
    const isOwn = (path: string) => isWorthReading(basename(path)) && !path.split("/").includes("node_modules");
    return changedFiles(operands[0] ?? "HEAD", host).filter(([, { path }]) => isOwn(path));
  }
  const [before, after] = operands.map((path) => ({ path, read: () => readBytes(path, host.directory) }));
  return [[before, after]];
}

/** The pairing of two versions' patterns, and the new version. It is `undefined` for a minified file that git named. */
async function pairFiles(
  versions: Versions,
  options: DiffOptions,
  terminal: Terminal,
): Promise<(Pairing & { file: PatternFile; unparsed: number }) | undefined> {
  const files: PatternFile[] = [];
  for (const { path, read } of versions) {
    const name = escapeInvisible(path);
    const text = await decodeBytes(read(), name, options.encoding);
    // A copy such as rules.yaml.orig has the format of the other file.
    const named = [path, ...versions.map((version) => version.path)].map(formatOf).find(Boolean);
    const format = named ?? detectFormat(name, text);
    if (options.git && format === "js" && isMinified(text)) return undefined;
    files.push(await parseFile(name, text, format, { ...options, stringLists: options.git ? undefined : /(?:)/ }));
  }
  const [before, after] = files.map(({ lines, patterns }) => ({ text: lines.text, patterns }));
  const paired = { ...pairPatterns(before, after), file: files[1] };
  if (isOneSided(versions)) return { ...paired, unparsed: 0 };
  const warning = files.map(syntaxWarning).findLast(Boolean);
  if (warning !== undefined) await terminal.warn(warning);
  return { ...paired, unparsed: Math.max(...files.map((file) => countUnresolved(file, "unparsed"))) };
}

function isOneSided(versions: Versions): boolean {
  return versions.some((version) => version.isAbsent);
}

function summaryOf(verdicts: readonly string[], { unread, ...others }: Readonly<Record<string, number>>): string {
  const kinds = ["different", "the same", "invalid", "undecided"].flatMap((kind) => {
    const { length } = verdicts.filter((verdict) => verdict === kind);
    return length > 0 ? `${length} ${kind}` : [];
  });
  const rest = Object.entries(others).flatMap(([kind, count]) =>
    count > 0 ? `${counted(count, "pattern")} ${kind}` : [],
  );
  if (unread > 0) rest.push(`${counted(unread, "file")} that could not be read`);
  const head =
    verdicts.length === 0
      ? "No pattern changed"
      : `${counted(verdicts.length, "pattern")} changed: ${kinds.join(", ")}`;
  return `${head}.${rest.length > 0 ? ` Not compared: ${rest.join(", ")}.` : ""}`;
}
