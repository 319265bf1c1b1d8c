// Reads a JSON file that people edit, and holds it against a schema so that each fault is told with its place.
import type { Node } from "jsonc-parser";
import { showString } from "../core/abbreviation.js";
import { parseJson } from "../files/data/json-syntax.js";
import { FormatError } from "../files/found.js";
import { nearestName } from "./nearest-name.js";

/** The part of JSON Schema that reglang's own files need. */
export type Schema = { readonly description?: string } & (
  | { readonly enum: readonly (string | number)[] }
  | { readonly type: "boolean" | "string" }
  | { readonly type: "integer"; readonly minimum: number }
  | { readonly type: "array"; readonly items: Schema }
  | ObjectSchema
);

interface ObjectSchema {
  readonly type: "object";
  readonly properties: Readonly<Record<string, Schema>>;
  readonly required?: readonly string[];
  readonly additionalProperties: Schema | false;
}

/** The syntax tree of a document that fits a schema. Throws a `FormatError` at the first fault. */
export function readDocument(text: string, schema: Schema): Node {
  const root = parseJson(text);
  if (root === undefined) throw new FormatError("the file is empty", 0);
  check(root, schema, "the file");
  return root;
}

function check(node: Node, schema: Schema, name: string): void {
  const { type, value, offset, children = [] } = node;
  const demand = (holds: boolean, what: string) => {
    if (!holds) throw new FormatError(`${name} must be ${what}`, offset);
  };
  if ("enum" in schema) {
    const choices = schema.enum.map((choice) => JSON.stringify(choice));
    demand(schema.enum.includes(value), new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices));
  } else if (schema.type === "integer") {
    demand(Number.isSafeInteger(value) && value >= schema.minimum, `a whole number from ${schema.minimum} up`);
  } else if (schema.type === "array") {
    demand(type === "array", "an array");
    for (const child of children) check(child, schema.items, `each item of ${name}`);
  } else if (schema.type === "object") {
    demand(type === "object", "an object");
    checkMembers(node, schema, name);
  } else demand(type === schema.type, schema.type === "string" ? "a string" : "true or false");
}

function checkMembers({ children = [], offset }: Node, schema: ObjectSchema, name: string): void {
  const { properties, required = [], additionalProperties } = schema;
  const seen = new Set<string>();
  for (const [key, value] of children.map((member) => member.children as Node[])) {
    const shown = showString(key.value);
    if (seen.has(key.value)) throw new FormatError(`${shown} is given twice`, key.offset);
    seen.add(key.value);
    const inner = Object.hasOwn(properties, key.value) ? properties[key.value] : additionalProperties;
    if (inner === false) {
      const nearest = nearestName(key.value, Object.keys(properties));
      throw new FormatError(`${shown} is not known in ${name}; the nearest valid name is "${nearest}"`, key.offset);
    }
    check(value, inner, shown);
  }
  const missing = required.find((key) => !seen.has(key));
  if (missing !== undefined) throw new FormatError(`${name} must have "${missing}"`, offset);
}
