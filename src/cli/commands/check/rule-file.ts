import { LimitError } from "../../../core/errors.js";
import type { Format } from "../../../files/formats.js";
import type { LineWarning, Rule } from "../../../input/rules.js";
import type { Use } from "../../../lint/uses.js";
import type { Location } from "../../../routes/nginx.js";
import type { RouteSyntax } from "../../../routes/read.js";
import type { Route } from "../../../routes/route.js";
import { withFlagNames } from "../../failure.js";

/** A rule, and the number of its list, from 0. */
export interface ListedRule extends Rule {
  readonly list: number;
  /** How the file anchors it, where the user has not said. A `sticky` one is tried at a given place, as by a lexer. */
  readonly anchoring?: Anchoring;
  /** In a router's table, the route that it is, and the syntax in which that was read. */
  readonly route?: Route & { readonly syntax: RouteSyntax };
  /** In a server of nginx, the block that it is. */
  readonly location?: Location;
}

/** The rules of one list, before it has a number. */
export type Members = readonly Omit<ListedRule, "list">[];

/** The uses that are not a search. */
export type Anchoring = Exclude<Use, "first" | "all">;

/** The rules of a file, one list after another. */
export interface RuleFile {
  /** What messages call the file. */
  readonly name: string;
  readonly format: Format;
  readonly rules: readonly ListedRule[];
  readonly warnings: readonly string[];
  /** How many patterns stand where source code could not be parsed. */
  readonly unparsed?: number;
}

/** Every rule is held in memory, parsed. */
const MAX_RULES = 20_000;

/** Throws a `LimitError` if a file has too many rules. */
export function checkCount(name: string, count: number): void {
  if (count <= MAX_RULES) return;
  throw new LimitError(`${name}: the file has more than the limit of ${MAX_RULES} rules`, "listRules", MAX_RULES);
}

/** Warnings with their places, in the order of the lines. */
export function placed(name: string, warnings: readonly LineWarning[]): string[] {
  const inOrder = warnings.toSorted((a, b) => a.line - b.line);
  return inOrder.map(({ line, message }) => `${name}:${line}: ${withFlagNames(message)}`);
}
