// What a callback makes of a match, as data. Finders build it from the few forms that they understand, so no code is run.

/** An expression of a match and its groups. The value `null` stands for `undefined` and `None`. */
export type Computation =
  | { readonly kind: "constant"; readonly value: string | number | null }
  | { readonly kind: "group"; readonly group: number | string }
  /** It gives `null` for a key that has no entry. A JavaScript object `inherits` some entries, such as `constructor`. */
  | {
      readonly kind: "lookup";
      readonly entries: readonly (readonly [key: string, value: string])[];
      readonly key: Computation;
      readonly inherits?: boolean;
    }
  | { readonly kind: "operation"; readonly name: OperationName; readonly operands: readonly Computation[] };

/** `evaluation.ts` says what each does. `add`, `stringify` and those that work on code units are JavaScript's. */
export type OperationName =
  | "if"
  | "or"
  | "coalesce"
  | "equals"
  | "not"
  | "require"
  | "add"
  | "concat"
  | "stringify"
  | "toString"
  | "toUpperCase"
  | "toLowerCase"
  | "charCodeAt"
  | "codePointAt"
  | "ord"
  | "charAt"
  | "slice"
  | "length"
  | "repeat"
  | "padStart"
  | "parseInt"
  | "fromCharCode"
  | "fromCodePoint"
  | "encodeURIComponent";

/** How deep a callback's expression may nest. */
export const MAX_COMPUTATION_DEPTH = 100;

/** A constant. */
export function constant(value: string | number | null): Computation {
  return { kind: "constant", value };
}

/** An operation, if all its operands are understood. */
export function operation(
  name: OperationName,
  ...given: readonly (Computation | undefined)[]
): Computation | undefined {
  const operands = given.filter((operand) => operand !== undefined);
  return operands.length === given.length ? { kind: "operation", name, operands } : undefined;
}
