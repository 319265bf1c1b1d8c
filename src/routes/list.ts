// A list of one route a line: a path, with a method before it or none, and anything after it.
import { splitListed } from "../input/list-form.js";
import { type InputOptions, readPattern } from "../input/pattern.js";
import type { WrittenRule } from "../input/rules.js";
import { hasPlaceholder, isRegexRoute } from "./generic.js";
import type { RouteSyntax } from "./read.js";
import type { Route } from "./route.js";

const METHOD = /^(?:(GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS|TRACE|CONNECT)|ALL|ANY|\*)[ \t]+/i;

/** The route on a line. `options` say how a regular expression is read. */
export function routeOfLine(line: string, syntax: RouteSyntax, options?: InputOptions): Route {
  const { method, path } = fieldsOf(line);
  const router = syntax === "generic" || syntax === "django" ? syntax : "express";
  const isLiteral = /^\/\^|\\\//.test(path) && splitListed(path, {}) !== undefined;
  const isRegex = isLiteral || (syntax === "generic" ? isRegexRoute(path) : path.startsWith("^"));
  if (!isRegex) return { router, method, path };
  const { dialect, source, flags } = readPattern(path, options);
  return { router, method, path: dialect === "smt" ? path : { dialect, source, flags } };
}

/** The first of some rules that was likely meant as a route: it has a placeholder, or a method before a path. */
export function findRouteLike<Written extends WrittenRule>(rules: readonly Written[]): Written | undefined {
  return rules.find(({ text }) => {
    const { method, path } = fieldsOf(text);
    if (method !== undefined) return path.startsWith("/");
    return /^\^?[\w/-]*\/[:{<]|^[<{][\w:]+[>}]\//.test(path) && hasPlaceholder(path);
  });
}

function fieldsOf(line: string): { method?: string; path: string } {
  const text = line.trim();
  const [prefix = "", method] = METHOD.exec(text) ?? [];
  const rest = text.slice(prefix.length);
  // A space inside brackets belongs to the path, as in `[^ ]` and `{id: \d+}`.
  const path = /^(?:\\.|\[[^[\]]*\]|\{[^{}]*\}|<[^<>]*>|\S)*/.exec(rest)?.[0] ?? "";
  return { method: method?.toUpperCase(), path };
}
