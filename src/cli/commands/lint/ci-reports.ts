import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { escapeInvisible } from "../../../core/display.js";
import type { Span } from "../../../core/span.js";
import { RULE_NAMES, RULE_SUMMARIES, severityOf } from "../../../lint/names.js";
import type { Terminal } from "../../output/terminal.js";
import type { PlacedFinding } from "./linter.js";
import { detailsOf, type Reporter } from "./report.js";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(terminal: Terminal): Reporter {
  const encode = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);
  return {
    async add(findings, path) {
      for (const placed of findings) {
        const [{ start, end }] = placed.places;
        const columns = start.line === end.line ? `col=${start.column},endColumn=${end.column},` : "";
        const file = encode(escapeInvisible(path?.replaceAll(sep, "/") ?? ""), /[%:,]/g);
        const place = path === undefined ? "" : `file=${file},line=${start.line},endLine=${end.line},${columns}`;
        const { rule } = placed.finding;
        await terminal.print(`::${severityOf(rule)} ${place}title=${rule}::${encode(messageOf(placed), /[%\n]/g)}`);
      }
    },
    end: (summary) => terminal.print(summary),
  };
}

/** One log in SARIF 2.1.0. */
export function sarifReporter(terminal: Terminal): Reporter {
  const results: object[] = [];
  const notifications: object[] = [];
  const rules = RULE_NAMES.map((id) => ({
    id,
    shortDescription: { text: RULE_SUMMARIES[id] },
    defaultConfiguration: { level: severityOf(id) },
  }));
  return {
    async add(findings, path) {
      for (const placed of findings) {
        const { rule } = placed.finding;
        results.push({
          ruleId: rule,
          ruleIndex: RULE_NAMES.indexOf(rule),
          level: severityOf(rule),
          message: sarifMessage(messageOf(placed)),
          locations: path === undefined ? [] : [sarifLocation(path, placed.places[0])],
        });
      }
    },
    note: (message) => notifications.push({ level: "warning", message: sarifMessage(message) }),
    async end(summary) {
      const invocations = [{ executionSuccessful: true, toolExecutionNotifications: notifications }];
      const run = {
        tool: { driver: { name: "reglang", rules } },
        columnKind: "unicodeCodePoints",
        invocations,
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

function messageOf(placed: PlacedFinding): string {
  return [placed.finding.message, ...detailsOf(placed)].join("\n");
}

/** In SARIF's text, braces make placeholders, and `[text](target)` makes a link unless an odd run of backslashes escapes it. */
function sarifMessage(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, "$&$&").replace(/(?<!\\)(\\*)\]\(/g, "$1$1\\](") };
}

function sarifLocation(path: string, { start, end }: Span): object {
  const uri = isAbsolute(path) ? pathToFileURL(path).href : path.split(sep).map(encodeURIComponent).join("/");
  const region = { startLine: start.line, startColumn: start.column, endLine: end.line, endColumn: end.column };
  return { physicalLocation: { artifactLocation: { uri }, region } };
}
