import { applyEdits, type Edit } from "../../../../files/text/parts.js";

/** The edits of `text` that do at once what some passes do in turn. They touch nothing that no pass touches. */
export function composePasses(text: string, passes: readonly (readonly Edit[])[]): Edit[] {
  let composed: Edit[] = [];
  for (const pass of passes) {
    text = applyEdits(text, pass);
    composed = compose(composed, pass, text);
  }
  return composed;
}

/** A stretch of the text between two passes, and how much longer the first and the second made it. */
interface Stretch {
  start: number;
  end: number;
  first: number;
  second: number;
}

const growthOf = ({ start, end, text }: Edit) => text.length - (end - start);

function compose(first: readonly Edit[], second: readonly Edit[], result: string): Edit[] {
  const stretches = second.map((edit): Stretch => ({ ...edit, first: 0, second: growthOf(edit) }));
  let shift = 0;
  for (const edit of first) {
    const start = edit.start + shift;
    stretches.push({ start, end: start + edit.text.length, first: growthOf(edit), second: 0 });
    shift += growthOf(edit);
  }
  const merged: Stretch[] = [];
  for (const stretch of stretches.sort((a, b) => a.start - b.start)) {
    const last = merged.at(-1);
    if (last && stretch.start <= last.end) {
      last.end = Math.max(last.end, stretch.end);
      last.first += stretch.first;
      last.second += stretch.second;
    } else merged.push(stretch);
  }
  let [before, after] = [0, 0];
  return merged.map((stretch) => {
    const [start, from] = [stretch.start - before, stretch.start + after];
    before += stretch.first;
    after += stretch.second;
    return { start, end: stretch.end - before, text: result.slice(from, stretch.end + after) };
  });
}
