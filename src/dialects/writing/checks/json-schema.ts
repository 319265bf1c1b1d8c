import type { Checks } from "./checks.js";

/** A JSON Schema for strings. It is valid in every draft from 4 on, and in OpenAPI. */
export interface JsonSchema {
  type: "string";
  minLength?: number;
  maxLength?: number;
  pattern?: string;
  allOf?: { pattern: string }[];
  not?: { pattern: string } | { anyOf: { pattern: string }[] };
}

/** A schema has one `pattern` and one `not`, so further patterns go under `allOf` and `anyOf`. */
export function schemaOf({ match, reject, ...lengths }: Checks): JsonSchema {
  const [[first, ...others], rejected] = [match, reject].map((texts) => texts.map((pattern) => ({ pattern })));
  return {
    type: "string",
    ...lengths,
    ...first,
    ...(others.length > 0 && { allOf: others }),
    ...(rejected.length > 0 && { not: rejected.length === 1 ? rejected[0] : { anyOf: rejected } }),
  };
}
