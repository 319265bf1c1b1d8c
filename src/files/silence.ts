import type { Lines } from "./text/lines.js";

const DIRECTIVE = /(?:\/\/|\/\*|#)[ \t]*(reglang|eslint)-disable(-next-line|-line)?(?![\w-])(.*)/g;

/** Whether comments silence a rule for a pattern that is written on some lines. */
export type Silence = (rule: string, firstLine: number, lastLine: number) => boolean;

/**
 * Reads `reglang-disable-line`, `reglang-disable-next-line` and, for the whole file, `reglang-disable`. Each may name
 * rules, and give a reason after `--`. ESLint's comments count where they name a rule of the plugin.
 */
export function silenceOf(lines: Lines): Silence {
  /** The rules that are silenced on each line. Line 0 is the whole file, and the rule "" is every rule. */
  const silenced = new Map<number, Set<string>>();
  for (const { 1: tool, 2: reach, 3: rest, index } of lines.text.matchAll(DIRECTIVE)) {
    const words = rest.split(/\s--|\*\//)[0].match(/[^\s,]+/g) ?? [""];
    const rules = tool === "reglang" ? words : words.filter((word) => word.startsWith("reglang/"));
    const line = reach === undefined ? 0 : lines.lineAt(index) + (reach === "-line" ? 0 : 1);
    silenced.set(line, new Set([...(silenced.get(line) ?? []), ...rules.map((rule) => rule.replace("reglang/", ""))]));
  }
  return (rule, firstLine, lastLine) => {
    const covers = (line: number) => silenced.get(line)?.has(rule) || silenced.get(line)?.has("");
    for (let line = firstLine; line <= lastLine; line++) if (covers(line)) return true;
    return covers(0) === true;
  };
}
