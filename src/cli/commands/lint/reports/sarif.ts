import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Span } from "../../../../core/span.js";
import { helpOf } from "../../../../lint/chain-rules.js";
import { RULE_NAMES, RULE_SUMMARIES, severityOf } from "../../../../lint/names.js";
import type { Terminal } from "../../../output/terminal.js";
import type { ReportedFinding } from "./finding.js";
import type { Report } from "./report.js";
import { pathFromRoot } from "./repository.js";

/** One log in SARIF 2.1.0. */
export async function printSarif({ findings, notes, tally, labelOf }: Report, terminal: Terminal): Promise<void> {
  const rules = RULE_NAMES.map((id) => ({
    id,
    shortDescription: { text: RULE_SUMMARIES[id] },
    fullDescription: { text: helpOf(id).description },
    help: { text: helpOf(id).advice },
    defaultConfiguration: { level: severityOf(id) },
  }));
  const copies = new Map<string, number>();
  const results = findings.map((reported) => {
    const {
      finding: { rule, message },
      level,
      path,
      span,
      details,
    } = reported;
    const artifactLocation = path === undefined ? undefined : artifactOf(path, terminal.host.directory);
    const hash = hashOf(reported, artifactLocation?.uri);
    copies.set(hash, (copies.get(hash) ?? 0) + 1);
    return {
      ruleId: rule,
      ruleIndex: RULE_NAMES.indexOf(rule),
      level: labelOf(rule, level),
      message: sarifMessage([message, ...details].join("\n")),
      locations: artifactLocation ? [{ physicalLocation: { artifactLocation, region: regionOf(span) } }] : [],
      partialFingerprints: { "patternHash/v1": `${hash}:${copies.get(hash)}` },
    };
  });
  const invocation = {
    executionSuccessful: !tally.hasBadInput,
    exitCode: tally.status,
    toolExecutionNotifications: notes.map(({ message, isError }) => ({
      level: isError ? "error" : "warning",
      message: sarifMessage(message),
    })),
  };
  const tool = { driver: { name: "reglang", rules } };
  await terminal.printJson({
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool, columnKind: "unicodeCodePoints", invocations: [invocation], results }],
  });
  await terminal.tell(tally.summary);
}

/** It leaves out the place in the file, so that a finding stays the same one when lines move. */
function hashOf({ finding, pattern }: ReportedFinding, uri: string | undefined): string {
  const facts = [uri, finding.rule, pattern.source, pattern.flags, finding.spans[0]?.start.offset];
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex").slice(0, 32);
}

/** In SARIF's text, braces make placeholders, and `[text](target)` makes a link unless an odd run of backslashes escapes it. */
function sarifMessage(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/(?<!\\)(\\*)\]\(/g, "$1$1\\](") };
}

function artifactOf(path: string, directory: string): { uri: string; uriBaseId?: string } {
  const inner = pathFromRoot(path, directory);
  if (inner === undefined) return { uri: pathToFileURL(resolve(directory, path)).href };
  return { uri: inner.split("/").map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" };
}

function regionOf({ start, end }: Span): object {
  return { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
}
