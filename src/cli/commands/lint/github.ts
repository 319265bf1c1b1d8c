import { escapeInvisible } from "../../../core/display.js";
import { severityOf } from "../../../lint/names.js";
import type { Terminal } from "../../output/terminal.js";
import { detailsOf, type Reporter } from "./report.js";
import { pathFromRoot } from "./repository.js";

/** Workflow commands, which GitHub Actions shows as annotations. */
export function githubReporter(terminal: Terminal): Reporter {
  const encode = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);
  return {
    async add(batch) {
      const { findings, path, lines } = batch;
      if (findings.length === 0) return;
      const file = path && encode(escapeInvisible(pathFromRoot(path, terminal.host.directory) ?? path), /[%:,]/g);
      for (const placed of findings) {
        const { start, end } = lines.spanOf(placed.places[0]);
        const columns = start.line === end.line ? `col=${start.column},endColumn=${end.column},` : "";
        const place = file === undefined ? "" : `file=${file},line=${start.line},endLine=${end.line},${columns}`;
        const { rule, message } = placed.finding;
        const text = [message, ...detailsOf(placed, batch)].join("\n");
        await terminal.print(`::${severityOf(rule)} ${place}title=${rule}::${encode(text, /[%\n]/g)}`);
      }
    },
    end: (summary) => terminal.print(summary),
  };
}
