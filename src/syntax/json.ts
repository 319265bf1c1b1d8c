import { TextBuilder } from "./text-builder.js";

/** An array or object that is partly written. */
interface OpenValue {
  readonly values: ArrayLike<unknown>;
  /** The key of each value, in an object. */
  readonly keys: readonly string[] | undefined;
  next: number;
}

/**
 * Like `JSON.stringify`, but in constant stack. Bytes become arrays of numbers, and the keys that `omits` picks are left
 * out. Every character outside printable ASCII is escaped, so the text is safe to print.
 */
export function writeJson(root: unknown, omits: (key: string) => boolean): string {
  const text = new TextBuilder();
  const open: OpenValue[] = [];

  function begin(given: unknown): void {
    const value = hasToJson(given) ? given.toJSON() : given;
    if (typeof value !== "object" || value === null) {
      text.add(typeof value === "string" ? quoteJson(value) : JSON.stringify(value ?? null));
    } else if (Array.isArray(value) || value instanceof Uint8Array) {
      text.add("[");
      open.push({ values: value, keys: undefined, next: 0 });
    } else {
      const record = value as Record<string, unknown>;
      const keys = Object.keys(record).filter((key) => !omits(key) && record[key] !== undefined);
      text.add("{");
      open.push({ values: keys.map((key) => record[key]), keys, next: 0 });
    }
  }

  begin(root);
  for (let top = open.at(-1); top !== undefined; top = open.at(-1)) {
    if (top.next === top.values.length) {
      text.add(top.keys ? "}" : "]");
      open.pop();
      continue;
    }
    if (top.next > 0) text.add(",");
    if (top.keys) text.add(`"${top.keys[top.next]}":`);
    begin(top.values[top.next++]);
  }
  return text.toString();
}

function hasToJson(value: unknown): value is { toJSON(): unknown } {
  return typeof value === "object" && value !== null && "toJSON" in value;
}

function quoteJson(text: string): string {
  return JSON.stringify(text).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}
