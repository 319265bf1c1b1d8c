import { escapeSource, invalidAt, REST, SEGMENT, segmentWithout, type Token, unsupportedAt } from "./template.js";

/** An escape, a parameter or a wildcard with its name, or any one character. */
const TOKEN = /\\.|[:*](?:[$_\p{ID_Start}][$\p{ID_Continue}\p{Join_Control}]*|"(?:\\.|[^\\"])+")|./gsu;
/** What Express 5 keeps for itself, and refuses where it stands alone. */
const RESERVED = /^[()[\]+?!:*\\]$/;
/** The router's own limit on the ways to choose among optional parts. */
const MAX_VARIANTS = 256;

/** Whether a template has syntax that only Express 4 takes, such as `*`, `:id?` or `:id(\d+)`. */
export function needsExpress4(template: string): boolean {
  return [...template.matchAll(TOKEN)].some(([text]) => RESERVED.test(text));
}

/** The source for a template of Express 5, which path-to-regexp 8 reads. */
export function express5Source(template: string, isStrict: boolean): string {
  let end = template.length;
  while (!isStrict && template !== "/" && template[end - 1] === "/") end--;
  const sources = variantsOf(template.slice(0, end)).map(sourceOfVariant);
  return `^(?:${sources.join("|")})${isStrict ? "" : "/?"}$`;
}

/** The template's tokens, with each optional part `{…}` once taken and once left out. */
function variantsOf(template: string): Token[][] {
  const open: { brace: Token; before: Token[][] }[] = [];
  let variants: Token[][] = [[]];
  for (const token of template.matchAll(TOKEN)) {
    if (RESERVED.test(token[0])) throw invalidAt(token, `Express 5 does not take ${token[0]} here; Express 4 may`);
    if (token[0] === "{") open.push({ brace: token, before: variants.map((variant) => [...variant]) });
    else if (token[0] !== "}") for (const variant of variants) variant.push(token);
    else {
      const group = open.pop();
      if (group === undefined) throw invalidAt(token, "this brace closes nothing");
      variants = [...variants, ...group.before];
    }
    if (Math.max(variants.length, open.length) > MAX_VARIANTS) throw invalidAt(token, "too many parts are optional");
  }
  if (open.length > 0) throw invalidAt(open[0].brace, "this brace is never closed");
  return variants;
}

function sourceOfVariant(tokens: readonly Token[]): string {
  let source = "";
  /** The parameter or wildcard before this one in the same segment, and the text since. */
  let previous: string | undefined;
  let separator = "";
  let wildcards = 0;
  for (const token of tokens) {
    const kind = token[0][0];
    if (kind !== ":" && kind !== "*") {
      const text = token[0].replace(/^\\/, "");
      source += escapeSource(text);
      separator += text;
      if (text === "/") previous = undefined;
      continue;
    }
    if (previous !== undefined && separator === "") throw invalidAt(token, "text must stand between two parameters");
    if (kind === "*" ? wildcards++ > 0 || previous !== undefined : previous === "*") {
      const reason = "the releases of Express 5 differ on a wildcard beside a parameter or after another wildcard";
      throw unsupportedAt(token, reason, "Write the route as a regular expression.");
    }
    const later = `(?:${segmentWithout(separator)}|${escapeSource(separator)})`;
    source += kind === "*" ? REST : previous === undefined ? SEGMENT : later;
    [previous, separator] = [kind, ""];
  }
  return source;
}
