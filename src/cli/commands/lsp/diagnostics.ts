import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import type { FilePatterns } from "../../../files/found.js";
import type { Range } from "../../../files/text/parts.js";
import type { OpenPattern, PlacedFinding } from "../../../service/outcome.js";
import { forTerminal } from "../../failure.js";
import { whyInvalid } from "../../files/pattern-text.js";
import { detailsOf } from "../lint/reports/finding.js";
import { whyUnresolved } from "../lint/result.js";
import type { Linted } from "./worker/lint.js";
import type { Damage } from "./worker/settings.js";
import type { OpenFile } from "./workspace.js";

const { Error: ERROR, Warning: WARNING, Information: INFORMATION, Hint: HINT } = DiagnosticSeverity;
const SEVERITIES = { error: ERROR, warning: WARNING, off: undefined };

/** A diagnostic with its range still in offsets. Without a severity it is not shown. */
type Remark = readonly [range: Range, code: string, severity: DiagnosticSeverity | undefined, message: string];

/** All that the latest report says of a document. */
export function diagnosticsOf(file: OpenFile): Diagnostic[] {
  const { linted, unread } = file.check.report ?? {};
  if (unread) {
    const { reason, offset = 0, isFault } = unread;
    return shown(file, [
      [at(offset), "not-read", isFault ? WARNING : INFORMATION, `This file is not linted: ${reason}`],
    ]);
  }
  if (linted === undefined) return [];
  const { findings, open, doubts } = linted.outcome;
  return [
    ...findings.flatMap((placed) => diagnosticsOfFinding(placed, linted, file)),
    ...shown(file, [
      ...open.map((each) => remarkOnOpen(each, linted, file.check.isDraft)),
      ...doubts.map(({ pattern, message }): Remark => [pattern, "doubt", INFORMATION, `The pattern ${message}`]),
      ...remarksOnUnread(linted.found),
    ]),
  ];
}

/** The diagnostic of a finding, unless its rule is off. It marks the first place at fault, and relates the others. */
export function diagnosticsOfFinding(placed: PlacedFinding, { settings }: Linted, file: OpenFile): Diagnostic[] {
  const { finding, places } = placed;
  const details = detailsOf(placed, { path: file.uri, lines: file.text.lines, isFixed: false });
  const message = [finding.message, ...details].join("\n");
  const relatedInformation = places.slice(1).map((place) => ({
    location: { uri: file.uri, range: file.text.rangeOf(place) },
    message: "This part is also at fault.",
  }));
  return shown(file, [[places[0], finding.rule, SEVERITIES[settings.levels[finding.rule]], message]]).map(
    (diagnostic) => (relatedInformation.length > 0 ? { ...diagnostic, relatedInformation } : diagnostic),
  );
}

/** The diagnostic that goes in a damaged configuration or baseline. */
export function diagnosticsOfDamage({ place, message }: Damage): Diagnostic[] {
  const range = place && { start: place.position, end: place.position };
  return range ? [{ range, source: "reglang", code: "configuration", severity: ERROR, message }] : [];
}

function shown({ text }: OpenFile, remarks: readonly Remark[]): Diagnostic[] {
  return remarks.flatMap(([range, code, severity, message]) =>
    severity ? { range: text.rangeOf(range), source: "reglang", code, severity, message } : [],
  );
}

function remarkOnOpen({ kind, pattern, error }: OpenPattern, { settings }: Linted, isDraft: boolean): Remark {
  if (kind === "invalid") return [pattern, "invalid", ERROR, `The pattern is ${whyInvalid(pattern, error)}`];
  if (isDraft && error.limit === "timeoutMs") return [pattern, "pending", HINT, "The pattern is still being judged."];
  const reason = forTerminal(error).message.split("\n")[0];
  return [pattern, "undecided", SEVERITIES[settings.undecided], `The pattern is undecided: ${reason}`];
}

function remarksOnUnread({ unresolved, syntaxError, tooDeep, foreign }: FilePatterns): Remark[] {
  const remarkAt = (offset: number | undefined, reason: string): Remark[] =>
    offset === undefined ? [] : [[at(offset), "not-read", INFORMATION, `Not linted: ${reason}`]];
  if (foreign) return remarkAt(0, `this is ${foreign.kind}, and reglang lacks its engine, ${foreign.engine}`);
  return [
    ...unresolved.map((each): Remark => [each, "not-read", HINT, `Not linted: ${whyUnresolved(each)}`]),
    ...remarkAt(syntaxError, "reglang cannot parse the code here; patterns elsewhere are read"),
    ...remarkAt(tooDeep, "the file nests too deeply here"),
  ];
}

function at(offset: number): Range {
  return { start: offset, end: offset };
}
