// A schema is walked by its vocabulary. So a property may have any name, and a default or an example is only data.
import { childrenOf, hasKey, itemsOf, stringUnder, textUnder, valueUnder } from "./select.js";
import type { DataNode, DataString } from "./tree.js";

/** The keywords whose value is a schema or a list of them, in any draft. */
const APPLICATORS = [
  ...["allOf", "anyOf", "oneOf", "not", "if", "then", "else", "extends", "contentSchema"],
  ...["items", "prefixItems", "additionalItems", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
];
/** The keywords whose value gives a schema for each of the author's names. */
const NAMING_KEYWORDS = ["properties", "patternProperties", "dependentSchemas", "dependencies", "$defs", "definitions"];

/** The fields of OpenAPI's own objects whose keys are the author's names, and those that hold only data. */
const OPENAPI_NAMING =
  /^(?:paths|webhooks|pathItems|callbacks|responses|parameters|requestBodies|headers|content|encoding)$/;
const OPENAPI_DATA = /^(?:x-.*|examples?|default|enum|links)$/s;

/**
 * The patterns of some schemas and of all their subschemas, those too that a `$ref` names in the same `document`.
 * `seen` gains each map that was taken as a part of a schema, and those in it are not walked again.
 */
export function schemaPatterns(
  schemas: readonly DataNode[],
  document: DataNode,
  seen: Set<DataNode> = new Set(),
): DataString[] {
  const patterns: DataString[] = [];
  const pending = [...schemas];
  for (const schema of pending) {
    if (seen.has(schema)) continue;
    seen.add(schema);
    const pattern = stringUnder(schema, "pattern");
    if (pattern) patterns.push(pattern);
    // An anchored list that many schemas share is expanded once.
    if (schema.kind === "list") for (const item of schema.items) pending.push(item);
    if (schema.kind !== "map") continue;
    for (const keyword of APPLICATORS) pending.push(...[valueUnder(schema, keyword) ?? []].flat());
    pending.push(...targetOf(textUnder(schema, "$ref"), document));
    for (const keyword of NAMING_KEYWORDS) {
      const tables = [valueUnder(schema, keyword)];
      for (const table of tables) {
        if (table?.kind !== "map" || seen.has(table)) continue;
        seen.add(table);
        for (const [name, { key, value }] of table.entries) {
          if (name === "<<") tables.push(...itemsOf(value));
          else pending.push(value);
          if (name !== "<<" && keyword === "patternProperties") patterns.push(key);
        }
      }
    }
  }
  return patterns;
}

/** The schemas that the objects of an OpenAPI or Swagger document hold. */
export function schemasOfOpenApi(document: DataNode): DataNode[] {
  const schemas: (readonly DataNode[])[] = [];
  const objects = new Set([document]);
  for (const object of objects) {
    if (object.kind === "list") for (const item of object.items) objects.add(item);
    if (object.kind !== "map") continue;
    // Swagger 2 writes a schema's keywords in the parameter or the header itself.
    if (stringUnder(object, "type")) schemas.push([object]);
    for (const [field, { value }] of object.entries) {
      if (field === "schema" || field === "itemSchema") schemas.push([value]);
      else if (field === "schemas" || field === "definitions") schemas.push(childrenOf(value));
      else if (OPENAPI_NAMING.test(field)) for (const named of childrenOf(value)) objects.add(named);
      else if (!OPENAPI_DATA.test(field)) objects.add(value);
    }
  }
  return schemas.flat();
}

/** Whether a map says by its `type` that it is the schema of a string. A lexer's rule for strings may say so too. */
export function isStringSchema(node: DataNode): boolean {
  const types = itemsOf(valueUnder(node, "type"));
  return (
    types.some((type) => type.kind === "string" && type.part.value === "string") && !hasKey(node, "regex", "regexp")
  );
}

/** How much a map in a file of no known kind looks like a schema. One that only `may` be is also searched as plain data. */
export function likenessToSchema(node: DataNode): "is" | "may" | undefined {
  const hasSubschemas = hasKey(node, ...NAMING_KEYWORDS, "allOf", "anyOf", "oneOf");
  if (hasSubschemas) return textUnder(node, "type") === "object" ? "is" : "may";
  return isStringSchema(node) && stringUnder(node, "pattern") ? "is" : undefined;
}

/** What a JSON Pointer such as `#/shared/id` names, if anything. */
function targetOf(reference: string, document: DataNode): DataNode[] {
  if (!reference.startsWith("#/")) return [];
  let node: DataNode | undefined = document;
  for (const step of reference.slice(2).split("/")) {
    const key = step.replace(/%([0-7][\da-f])/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
    node =
      node?.kind === "list"
        ? node.items[Number(key)]
        : node && valueUnder(node, key.replaceAll("~1", "/").replaceAll("~0", "~"));
  }
  return node ? [node] : [];
}
