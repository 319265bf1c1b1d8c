import { decode, decodeEscape, type Quoting, readOnly, readsBack, spell, UNWRITTEN } from "./quoting.js";

/** A stretch of a file: `text.slice(start, end)`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** The inside of one literal, and the text that it stands for. A pattern is one or more parts, joined. */
export interface Part extends Range {
  readonly value: string;
  readonly quoting: Quoting;
  /** The text before `value`, where that is only a slice of what the literal stands for. */
  readonly lead?: string;
  /** The range is that of an expression which gives the value, and does not spell it. No place inside is known. */
  readonly isComputed?: boolean;
}

/** A replacement of one stretch of a file. */
export interface Edit extends Range {
  readonly text: string;
}

/** The stretch of a file that spells `part.value.slice(from, to)`. */
interface Located extends Range {
  readonly part: Part;
  readonly from: number;
  readonly to: number;
}

/** A code unit of a part's value, and the stretch that spells it. */
interface Unit extends Range {
  readonly value: string;
}

const MAY_BE_SHARED = "the file may use the pattern's text, give it other flags, or run it from a given place";

/** Why a fix is not applied where a literal has no way to hold it. */
export const UNSPELLABLE = "the literal cannot hold the new text";

/** The part that a stretch of the file spells. */
export function readPart(file: string, start: number, end: number, quoting: Quoting): Part {
  return { start, end, value: decode(file.slice(start, end), quoting), quoting };
}

/** A part that stands for a slice of another's value. */
export function slicePart(part: Part, start: number, end: number): Part {
  return { ...part, lead: (part.lead ?? "") + part.value.slice(0, start), value: part.value.slice(start, end) };
}

/** The parts that spell a slice of what some parts spell. */
export function sliceParts(parts: readonly Part[], start: number, end: number): Part[] {
  let offset = 0;
  return parts.flatMap((part) => {
    const [from, to] = [Math.max(0, start - offset), Math.min(part.value.length, end - offset)];
    offset += part.value.length;
    return from < to ? [slicePart(part, from, to)] : [];
  });
}

/** The same parts, which no fix may rewrite. */
export function readOnlyParts(parts: readonly Part[], reason = MAY_BE_SHARED): Part[] {
  return parts.map((part) => ({ ...part, quoting: readOnly(reason, part.quoting) }));
}

/** Flags that a file gives beside a pattern, as the group that Rust and Go write before it. */
export function inlineFlags(letters: string, at: number): Part[] {
  return letters === "" ? [] : [{ start: at, end: at, value: `(?${letters})`, quoting: UNWRITTEN }];
}

/** The text that some parts spell together. */
export function joinParts(parts: readonly Part[]): string {
  // `+` shares the memory of long values, where `join` would copy them.
  return parts.reduce((text, part) => text + part.value, "");
}

/** Where in the file a range of the joined parts is written: one range for each part that it touches. */
export function locate(file: string, parts: readonly Part[], { start, end }: Range): Located[] {
  const ranges: Located[] = [];
  let offset = 0;
  for (const part of parts) {
    const [from, to] = [Math.max(0, start - offset), Math.min(part.value.length, end - offset)];
    offset += part.value.length;
    if (from > to || (from === to && (start < end || ranges.length > 0))) continue;
    if (part.isComputed) {
      ranges.push({ part, from, to, start: part.start, end: part.end });
      continue;
    }
    const units = unitsOf(file, part);
    const first = units[from]?.start ?? units.at(-1)?.end ?? part.start;
    ranges.push({ part, from, to, start: first, end: from < to ? (units[to - 1]?.end ?? first) : first });
  }
  return ranges;
}

/** The edits that make the parts spell `value`, or else why there are none. What stays keeps its spelling. */
export function rewrite(file: string, parts: readonly Part[], value: string): Edit[] | string {
  const { start, end, text } = difference(joinParts(parts), value);
  const edits: Edit[] = [];
  for (const { part, from, to, ...range } of locate(file, parts, { start, end })) {
    const { quoting } = part;
    const [before, own] = [file.slice(part.start, part.end), edits.length === 0 ? text : ""];
    const inserted = spell(own, quoting, before);
    if (quoting.lock !== undefined) return quoting.lock;
    const after = file.slice(part.start, range.start) + inserted + file.slice(range.end, part.end);
    if (quoting.admits?.test(value) === false) return UNSPELLABLE;
    // Where the value is a folding of the literal, it takes the file's parser to read it back.
    const [whole, lead] = [decode(before, quoting), part.lead ?? ""];
    const isSpelt = whole.startsWith(lead + part.value);
    const meant = isSpelt ? whole.slice(0, lead.length + from) + own + whole.slice(lead.length + to) : undefined;
    const fits = inserted !== undefined && readsBack({ before, inserted, after }, quoting, meant);
    const edit = fits ? { ...range, text: inserted } : inQuotes(part, whole === part.value ? meant : undefined);
    if (edit === undefined) return UNSPELLABLE;
    edits.push(edit);
  }
  return edits;
}

/** The edit that gives a value without quotes a new text in quotes, where its format has such. */
function inQuotes({ start, end, quoting: { quoted } }: Part, value: string | undefined): Edit | undefined {
  const inside = quoted && value !== undefined ? spell(value, quoted.quoting) : undefined;
  return quoted && inside !== undefined ? { start, end, text: quoted.quote + inside + quoted.quote } : undefined;
}

/** The text after edits that are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}

/** The shortest edit of whole characters that turns one text into another. */
export function difference(before: string, after: string): Edit {
  const [old, next] = [[...before], [...after]];
  const shorter = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === next[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const start = old.slice(0, head).join("").length;
  const kept = old.slice(old.length - tail).join("").length;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

function unitsOf(file: string, { start, end, value, quoting, lead = "" }: Part): Unit[] {
  const units: Unit[] = [];
  let at = start;
  const copyUpTo = (limit: number) => {
    for (; at < limit; at++) units.push({ start: at, end: at + 1, value: file[at] });
  };
  for (const found of quoting.escapes ? file.slice(start, end).matchAll(quoting.escapes) : []) {
    copyUpTo(start + found.index);
    const range = { start: at, end: at + found[0].length };
    for (const unit of decodeEscape(found[0], quoting).split("")) units.push({ ...range, value: unit });
    at = range.end;
  }
  copyUpTo(end);
  // YAML drops indentation and folds a line end into a space, so its value is only a subsequence of what is written.
  let next = 0;
  const wanted = lead + value;
  const kept = units.filter((unit) => {
    const isKept = unit.value === wanted[next] || (unit.value === "\n" && wanted[next] === " ");
    if (isKept) next++;
    return isKept;
  });
  return kept.slice(lead.length);
}
