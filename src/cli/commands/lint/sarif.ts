import { createHash } from "node:crypto";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Span } from "../../../core/span.js";
import { RULE_HELP, RULE_NAMES, RULE_SUMMARIES, severityOf } from "../../../lint/names.js";
import type { PlacedFinding } from "../../../service/outcome.js";
import type { Terminal } from "../../output/terminal.js";
import { detailsOf, type Reporter } from "./report.js";
import { pathFromRoot } from "./repository.js";

/** One log in SARIF 2.1.0. */
export function sarifReporter(terminal: Terminal): Reporter {
  const results: object[] = [];
  const notifications: object[] = [];
  const rules = RULE_NAMES.map((id) => ({
    id,
    shortDescription: { text: RULE_SUMMARIES[id] },
    fullDescription: { text: RULE_HELP[id]?.description },
    help: { text: RULE_HELP[id]?.advice },
    defaultConfiguration: { level: severityOf(id) },
  }));
  return {
    async add(batch) {
      const { findings, path, lines } = batch;
      if (findings.length === 0) return;
      const artifactLocation = path === undefined ? undefined : artifactOf(path, terminal.host.directory);
      const copies = new Map<string, number>();
      for (const placed of findings) {
        const { rule, message } = placed.finding;
        const hash = hashOf(placed, artifactLocation?.uri);
        copies.set(hash, (copies.get(hash) ?? 0) + 1);
        const region = regionOf(lines.spanOf(placed.places[0]));
        results.push({
          ruleId: rule,
          ruleIndex: RULE_NAMES.indexOf(rule),
          level: severityOf(rule),
          message: sarifMessage([message, ...detailsOf(placed, batch)].join("\n")),
          locations: artifactLocation ? [{ physicalLocation: { artifactLocation, region } }] : [],
          partialFingerprints: { "patternHash/v1": `${hash}:${copies.get(hash)}` },
        });
      }
    },
    note: (message, isError) =>
      notifications.push({ level: isError ? "error" : "warning", message: sarifMessage(message) }),
    async end(summary, exitCode, executionSuccessful) {
      const run = {
        tool: { driver: { name: "reglang", rules } },
        columnKind: "unicodeCodePoints",
        invocations: [{ executionSuccessful, exitCode, toolExecutionNotifications: notifications }],
        results,
      };
      await terminal.printJson({
        $schema: "https://json.schemastore.org/sarif-2.1.0.json",
        version: "2.1.0",
        runs: [run],
      });
      await terminal.tell(summary);
    },
  };
}

/** It leaves out the place in the file, so that a finding stays the same one when lines move. */
function hashOf({ finding, pattern }: PlacedFinding, uri: string | undefined): string {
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
