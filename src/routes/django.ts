import { convertedBy, escapeSource, invalidAt } from "./template.js";

const TOKEN = /<(?:([^>:]+):)?([^>]+)>|[^<]+|</g;
const IDENTIFIER = /^[_\p{XID_Start}]\p{XID_Continue}*$/u;

/** The source for the template of Django's `path`. One that leads to other routes matches only a start of the path. */
export function djangoSource(template: string, isPrefix: boolean): string {
  const pieces = Array.from(template.matchAll(TOKEN), (token) => {
    const [text, converter = "str", name] = token;
    if (name === undefined) return escapeSource(text);
    if (/\s/.test(text)) throw invalidAt(token, "Django takes no white space between < and >");
    if (!IDENTIFIER.test(name)) throw invalidAt(token, "the name of a parameter must be a Python identifier");
    return convertedBy(converter, token);
  });
  return `^${pieces.join("")}${isPrefix ? "" : "$"}`;
}
