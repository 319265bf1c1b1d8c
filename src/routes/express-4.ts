import { SEGMENT, segmentWithout, unsupportedAt } from "./template.js";

/** An escape, a parameter with what may lead and follow it, or any one character. */
const TOKEN = /\\.|(?<slash>\/)?(?<dot>\.)?:\w+(?<own>\(.*?\))?(?<star>\*)?(?<optional>\?)?|./gs;
const PLAIN_SEPARATOR = /^\.?[\w/~@,;=-]+$/;

/**
 * The source for a template of Express 4, which path-to-regexp 0.1.12 reads. But for parameters, dots and stars, the
 * template is a regular expression as it stands.
 */
export function express4Source(template: string, isStrict: boolean): string {
  let source = "";
  /** The text since the last parameter that followed a slash or a dot. A parameter that follows neither cannot hold it. */
  let separator = "";
  for (const token of template.matchAll(TOKEN)) {
    const [text] = token;
    if (!/^[/.]*:./.test(text)) {
      source += text === "." ? "\\." : text === "*" ? "(.*)" : text;
      if (text !== "*") separator += text;
      continue;
    }
    const { slash = "", dot = "", own, star, optional = "" } = token.groups ?? {};
    if (slash || dot) separator = "";
    const followsText = PLAIN_SEPARATOR.test(separator);
    if (!followsText && own === undefined && /^[^/]+$/.test(separator)) {
      const reason = "the releases of Express 4 differ on a parameter after such a separator";
      throw unsupportedAt(token, reason, "Give the parameter its own pattern, as in :id(\\d+).");
    }
    const usual = followsText ? segmentWithout(separator) : dot ? "[^/.]+" : SEGMENT;
    // In a parameter's own pattern, a star is a wildcard unless an escape or another star comes before it.
    const value = own?.replace(/^([^\\*]*)\*/, "$1(.*)") ?? usual;
    source += `(?:${dot && "\\."}${slash}${value}${star ? `(?:[/${dot}].+)?` : ""})${optional}`;
  }
  return `^${source}${isStrict ? "" : source.endsWith("/") ? "?" : "/?"}$`;
}
