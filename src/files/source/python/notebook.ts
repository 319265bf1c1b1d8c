// A Jupyter notebook is read as one script, and each place in that is then turned into its place in the JSON.
import { findNodeAtLocation, type Node as JsonNode, type ParseError, parseTree } from "jsonc-parser";
import type { Usage } from "../../../lint/uses.js";
import type { FoundStep } from "../../chains/chain.js";
import { type FilePatterns, type Finder, FormatError, type FoundPattern } from "../../found.js";
import { computedText } from "../../text/constants.js";
import { firstIndex } from "../../text/lines.js";
import type { Part, Range } from "../../text/parts.js";
import { decode, readOnly } from "../../text/quoting.js";

const LOCK = "reglang does not rewrite notebooks";
const JSON_STRING = readOnly(LOCK, { escapes: /\\(?:u[\da-fA-F]{4}|.)/g });
/** A cell that starts with any other `%%` magic is in another language. */
const PYTHON_CELL = /^\s*(?:%%(?:time|timeit|capture|prun|debug)\b|(?!\s|%%))/;
/** A string, a comment, a bracket, or a line of IPython's own. The last is one only outside brackets. */
const TOKEN =
  /'''(?:\\.|[^\\])*?'''|"""(?:\\.|[^\\])*?"""|'(?:\\.|[^\\'\n])*'|"(?:\\.|[^\\"\n])*"|#[^\n]*|\\\n.|([([{])|([)\]}])|^([ \t]*(?:[\w, ]+=[ \t]*)?)(?=[%!?]|[\w.]+\?\??$)/gms;
/** These magics run the statement that follows their options. */
const TIMED = /^%time(?:it)?(?: +-[nrp] *\d+| +-[a-z]+\b)* +(?=\S)/;

/** From `script` on, the script's text stands in the JSON from `json` on, up to the next anchor. */
interface Anchor {
  readonly script: number;
  readonly json: number;
}

/** The finder for notebooks, given the one for Python. */
export function notebookFinder(findInPython: Finder): Finder {
  return (text, options, project) => {
    const errors: ParseError[] = [];
    const root = parseTree(text, errors);
    const get = (node: JsonNode | undefined, ...path: string[]) => node && findNodeAtLocation(node, path);
    const cells = get(root, "cells")?.children;
    if (errors.length > 0 || cells === undefined)
      throw new FormatError("it is not a notebook of format 4", errors[0]?.offset ?? 0);
    const language = (get(root, "metadata", "kernelspec", "language") ?? get(root, "metadata", "language_info", "name"))
      ?.value;
    if (typeof language === "string" && !/^i?python/i.test(language))
      return {
        patterns: [],
        lists: [],
        unresolved: [],
        foreign: { kind: "a notebook in another language than Python", engine: "its kernel's engine" },
      };

    const anchors: Anchor[] = [];
    let script = "";
    for (const cell of cells) {
      const source = get(cell, "cell_type")?.value === "code" ? get(cell, "source") : undefined;
      const strings = (source?.children ?? (source ? [source] : [])).filter(({ type }) => type === "string");
      const code = strings.map(({ value }) => value).join("");
      if (code === "" || !PYTHON_CELL.test(code)) continue;
      let start = script.length;
      for (const string of strings) {
        addAnchors(anchors, text, string, start);
        start += string.value.length;
      }
      script += `${withoutMagics(code)}\n`;
    }
    return placeInJson(findInPython(script, options, project), script, anchors);
  };
}

function addAnchors(anchors: Anchor[], text: string, { offset, length }: JsonNode, script: number): void {
  const json = offset + 1;
  anchors.push({ script, json });
  let saved = 0;
  for (const { 0: written, index } of text.slice(json, offset + length - 1).matchAll(JSON_STRING.escapes as RegExp)) {
    saved += written.length - decode(written, JSON_STRING).length;
    anchors.push({ script: script + index + written.length - saved, json: json + index + written.length });
  }
}

/** A cell as Python of the same length. A magic or a shell command becomes `_`, whose value is not known. */
function withoutMagics(code: string): string {
  const tokens = new RegExp(TOKEN);
  let [result, depth] = ["", 0];
  for (let token = tokens.exec(code); token; token = tokens.exec(code)) {
    const [, opens, closes, lead] = token;
    if (opens || closes) depth = Math.max(0, depth + (opens ? 1 : -1));
    if (lead === undefined) continue;
    const start = tokens.lastIndex;
    const line = /(?:\\\n|.)*/y;
    line.lastIndex = start;
    const magic = depth > 0 ? "" : (line.exec(code)?.[0] ?? "");
    const timed = TIMED.exec(magic)?.[0];
    const standIn = timed ? (lead.includes("=") ? "" : "_;").padEnd(timed.length) : "_".padEnd(magic.length);
    if (magic !== "") result += code.slice(result.length, start) + standIn;
    tokens.lastIndex = start + (magic === "" ? 1 : standIn.length);
  }
  return result + code.slice(result.length);
}

function placeInJson(found: FilePatterns, script: string, anchors: readonly Anchor[]): FilePatterns {
  const offsetOf = (offset: number) => {
    const anchor = anchors[firstIndex(anchors, ({ script }) => script > offset) - 1];
    return anchor ? anchor.json + offset - anchor.script : 0;
  };
  const place = <Placed extends Range>(range: Placed): Placed => ({
    ...range,
    start: offsetOf(range.start),
    end: offsetOf(range.end),
  });
  // Only where the literal spells its value on one line is that a plain stretch of one JSON string.
  const placePart = (part: Part): Part =>
    !part.isComputed && !part.value.includes("\n") && script.slice(part.start, part.end) === part.value
      ? { ...place(part), quoting: JSON_STRING }
      : computedText(part.value, place(part), LOCK)[0];
  const placeUsage = ({ runs, escape: escaping }: Usage) => ({
    runs: runs?.map(place),
    escape: escaping && place(escaping),
  });
  const placePattern = (pattern: FoundPattern): FoundPattern => ({
    ...place(pattern),
    ...placeUsage(pattern),
    parts: pattern.parts.map(placePart),
    callStart: pattern.callStart === undefined ? undefined : offsetOf(pattern.callStart),
  });
  const [syntaxError, tooDeep] = [found.syntaxError, found.tooDeep].map((offset) =>
    offset === undefined ? undefined : offsetOf(offset),
  );
  const placeStep = ({ patternArgument, replacementArgument, ...step }: FoundStep): FoundStep => ({
    ...place(step),
    patternArgument: patternArgument && place(patternArgument),
    replacementArgument: replacementArgument && place(replacementArgument),
  });
  return {
    chains: found.chains?.map((chain) => ({ ...chain, input: place(chain.input), steps: chain.steps.map(placeStep) })),
    patterns: found.patterns.map(placePattern),
    lists: found.lists.map((list) => list.map(placePattern)),
    unresolved: found.unresolved.map(place),
    syntaxError,
    tooDeep,
  };
}
