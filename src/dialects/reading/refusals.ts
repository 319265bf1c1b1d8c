import { UnsupportedError } from "../../core/errors.js";
import { spanOf } from "../../core/span.js";
import type { Extent } from "../../pattern/tree.js";

/** Makes the errors for valid patterns that have no exact meaning here, from the words for each `kind`. */
export function refusalsOf<Kind extends string>(
  words: Readonly<Record<Kind, { readonly reason: string; readonly advice: string }>>,
): (kind: Kind, source: string, place: Extent) => UnsupportedError {
  return (kind, source, { start, end }) =>
    new UnsupportedError({ kind, ...words[kind], source, span: spanOf(source, start, end) });
}
