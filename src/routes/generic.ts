// Templates of no router in particular: the placeholders that most routers have, and plain text that is exact.
import { CONVERTERS, convertedBy, escapeSource, REST, SEGMENT, type Token, unsupportedAt } from "./template.js";

const NAME = "[A-Za-z_][\\w-]*";
/** After a word or a bracket, a colon is text, as in `/jobs:cancel` and `(?:a)`. */
const COLON = String.raw`(?<lead>[/.])?(?<![\w}>?[]):[A-Za-z_]\w*(?:\((?<own>(?:\\.|[^\\()]|\([^()]*\))+)\))?(?<count>[?*+])?`;
const BRACES = String.raw`(?<slash>/)?(?<!\\[pPxu])\{(?<stars>\*{0,2})${NAME}(?<dots>\.{3})?(?::(?<rule>(?:[^{}]|\{[^{}]*\})+?))?(?<mark>\?)?\}`;
const ANGLES = String.raw`(?<!\?P?|\\k)<(?:(?<converter>\w+):)?${NAME}>`;
const WILDCARD = String.raw`(?<=^|/)(?<wildcard>\*{1,2}\w*)`;
const TOKEN = new RegExp(`${COLON}|${BRACES}|${ANGLES}|${WILDCARD}|(?<text>\\.[*+]|\\{\\d|[^])`, "g");
const REGEX_SYNTAX = /^(?:[\\^[(|?*]|\.[*+]|\{\d)$/;

const GENERIC_CONVERTERS = new Map([...CONVERTERS, ["string", SEGMENT]]);

/** Whether a line of a list of routes is a regular expression, and not a template. */
export function isRegexRoute(path: string): boolean {
  const tokens = [...path.matchAll(TOKEN)];
  return path.startsWith("^") || (tokens.some(isRegexSyntax) && !tokens.some(isPlaceholder));
}

/** Whether a segment of a path is a placeholder such as `:id`, `{id}` or `<int:id>`. */
export function hasPlaceholder(path: string): boolean {
  return [...path.matchAll(TOKEN)].some(isPlaceholder);
}

/** The source for a template. */
export function genericSource(template: string): string {
  let openGroups = 0;
  const pieces = Array.from(template.matchAll(TOKEN), (token) => {
    const text = token.groups?.text;
    if (isRegexSyntax(token)) {
      const reason = "the route mixes placeholders with the syntax of regular expressions";
      throw unsupportedAt(token, reason, "Name the router, or write all of the route as a regular expression.");
    }
    if (text === undefined) return sourceOfPlaceholder(token.groups ?? {}, token);
    // An optional part, as Express 5 writes it: `/users{/:id}`.
    if (text === "{" && /[/.]/.test(template[token.index + 1] ?? "")) {
      openGroups++;
      return "(?:";
    }
    if (text !== "}" || openGroups === 0) return escapeSource(text);
    openGroups--;
    return ")?";
  });
  return `^${pieces.join("")}$`;
}

function sourceOfPlaceholder(parts: Readonly<Record<string, string | undefined>>, token: Token): string {
  const { lead, own, count, slash, stars, dots, rule, mark, converter, wildcard } = parts;
  if (wildcard !== undefined) return /\w/.test(wildcard) ? REST : "[^]*";
  const before = escapeSource(lead ?? slash ?? "");
  if (stars || dots) return `${before}[^]*`;
  const named = converter ?? rule?.match(/^[a-z]+(?=$|[(:])/)?.input;
  const value = named === undefined ? (own ?? rule ?? SEGMENT) : convertedBy(named, token, GENERIC_CONVERTERS);
  // A placeholder's own pattern is matched against all of its value, so anchors around it add nothing.
  return `(?:${before}(?:${value.replace(/^\^|(?<!\\)\$$/g, "")}))${count ?? mark ?? ""}`;
}

function isPlaceholder({ groups }: RegExpExecArray): boolean {
  return groups?.text === undefined && groups?.wildcard === undefined;
}

function isRegexSyntax({ groups, index, input }: RegExpExecArray): boolean {
  const text = groups?.text ?? "";
  return REGEX_SYNTAX.test(text) || (text === "$" && index === input.length - 1);
}
