import { escapeInvisible } from "../../../../core/display.js";
import type { Terminal } from "../../../output/terminal.js";
import type { Report } from "./report.js";
import { pathFromRoot } from "./repository.js";

/** Workflow commands, which GitHub Actions shows as annotations. */
export async function printGithub({ findings, tally, labelOf }: Report, terminal: Terminal): Promise<void> {
  const encode = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);
  for (const {
    finding,
    level,
    path,
    span: { start, end },
    details,
  } of findings) {
    const file = path && encode(escapeInvisible(pathFromRoot(path, terminal.host.directory) ?? path), /[%:,]/g);
    const columns = start.line === end.line ? `col=${start.column},endColumn=${end.column},` : "";
    const place = file === undefined ? "" : `file=${file},line=${start.line},endLine=${end.line},${columns}`;
    const text = encode([finding.message, ...details].join("\n"), /[%\n]/g);
    await terminal.print(`::${labelOf(finding.rule, level)} ${place}title=${finding.rule}::${text}`);
  }
  await terminal.print(tally.summary);
}
