// The value of a computation for one match.
import { showString } from "../../core/abbreviation.js";
import type { UnsupportedError } from "../../core/errors.js";
import type { Dialect } from "../../dialects/registry.js";
import { Transform } from "../../language/transform.js";
import { unsupported } from "../../transforms/refusal.js";
import type { Computation, OperationName } from "./computation.js";

type Value = string | number | boolean | undefined;

/** A match and its groups, by number or name. */
export type Groups = (group: number | string) => string | undefined;

/** The longest text that `repeat` and `padStart` may make. */
const MAX_LENGTH = 10_000;

/** What every JavaScript object has without being given it, as the text that it becomes in V8. */
export const INHERITED: ReadonlyMap<string, string> = new Map(
  Object.getOwnPropertyNames(Object.prototype).map((key) => [key, String(({} as Record<string, unknown>)[key])]),
);

/** The text that replaces a match. Throws an `UnsupportedError` where the callback would fail, or its result is not known. */
export function evaluate(root: Computation, groups: Groups, dialect: Dialect): string {
  const fail = (): never => {
    throw failureOn(groups(0) ?? "");
  };
  const text = (value: Value) => (typeof value === "string" ? value : fail());
  const number = (value: Value) => (typeof value === "number" ? value : fail());
  const size = (value: Value) => (number(value) >= 0 && number(value) <= MAX_LENGTH ? number(value) : fail());
  const radix = (value: Value) => (number(value) >= 2 && number(value) <= 36 ? number(value) : fail());
  const mapCase = (to: "lower" | "upper") => (value: Value) =>
    Transform.of([{ kind: "case", to, dialect }]).apply(text(value));
  const strict: Record<Exclude<OperationName, "if" | "or" | "coalesce">, (...values: Value[]) => Value> = {
    equals: (left, right) => left === right,
    not: (value) => !value,
    require: (value) => value ?? fail(),
    add: (left, right) => (left as string) + (right as string),
    concat: (...values) => values.map(text).join(""),
    stringify: (value) => String(value),
    toString: (value, base) => (base === undefined ? String(value ?? fail()) : number(value).toString(radix(base))),
    toUpperCase: mapCase("upper"),
    toLowerCase: mapCase("lower"),
    charCodeAt: (value, at = 0) => text(value).charCodeAt(number(at)),
    codePointAt: (value, at = 0) => text(value).codePointAt(number(at)),
    ord: (value) => ([...text(value)].length === 1 ? text(value).codePointAt(0) : fail()),
    charAt: (value, at = 0) => text(value).charAt(number(at)),
    slice: (value, start = 0, end = Infinity) => text(value).slice(number(start), number(end)),
    length: (value) => text(value).length,
    repeat: (value, count) => (size(text(value).length * size(count)) > 0 ? text(value).repeat(number(count)) : ""),
    padStart: (value, length, filler = " ") => text(value).padStart(size(length), text(filler)),
    parseInt: (value, base) => Number.parseInt(text(value), base === undefined ? undefined : number(base)),
    fromCharCode: (...codes) => String.fromCharCode(...codes.map(Number)),
    fromCodePoint: (...codes) => String.fromCodePoint(...codes.map(Number)),
    encodeURIComponent: (value) => encodeURIComponent(text(value)),
  };

  function compute(node: Computation): Value {
    if (node.kind === "constant") return node.value ?? undefined;
    if (node.kind === "group") return groups(node.group);
    if (node.kind === "lookup") {
      const given = compute(node.key);
      const key = node.inherits ? String(given) : given;
      const entry = node.entries.findLast(([own]) => own === key);
      return entry ? entry[1] : node.inherits && INHERITED.has(key as string) ? fail() : undefined;
    }
    const [first, second, third] = node.operands;
    if (node.name === "if") return compute(compute(first) ? second : third);
    if (node.name === "or") return compute(first) || compute(second);
    if (node.name === "coalesce") return compute(first) ?? compute(second);
    return strict[node.name](...node.operands.map(compute));
  }

  try {
    return text(compute(root));
  } catch (error) {
    if (error instanceof URIError || error instanceof RangeError) fail();
    throw error;
  }
}

function failureOn(match: string): UnsupportedError {
  const reason = `the callback fails on the match ${showString(match)}, or its result is not known`;
  return unsupported("CallbackFails", reason, match, "Give it a result for every match.");
}
