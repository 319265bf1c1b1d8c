import { PatternError, ReglangError } from "../../../core/errors.js";
import { remember } from "../../../core/remember.js";
import { groupBy } from "../../../files/group.js";
import type { InputDialect } from "../../../input/pattern.js";
import type { Language } from "../../../language/language.js";
import { compareEachPair, type Overlap, type UndecidedPair } from "../../../language/overlaps.js";
import { checkEachRule, type RuleReport } from "../../../language/rules.js";
import type { RuleOptions } from "../../../language/tokens.js";
import { checkEachRoute, findRouteOverlaps } from "../../../routes/check.js";
import { checkEachLocation, findLocationOverlaps } from "../../../routes/nginx.js";
import type { RouteSyntax } from "../../../routes/read.js";
import { type Failure, failureOf } from "../../failure.js";
import type { Terminal } from "../../output/terminal.js";
import { errorIn } from "../../patterns.js";
import type { ListedRule } from "./rule-file.js";

/** The library's report on a rule, and its place. Indexes count all the rules of the file, the invalid ones too. */
export interface RuleJudgement extends Omit<RuleReport, "status"> {
  readonly list: number;
  readonly line: number;
  readonly pattern: string;
  readonly dialect: InputDialect;
  /** For a route, the syntax in which it was read. */
  readonly router?: RouteSyntax;
  readonly status: RuleReport["status"] | "invalid";
  /** Why the rule could not be read. The other rules are then checked as if it were not there. */
  readonly error?: Failure;
}

/** Two rules, by index, with a string that they share, or the limit that kept that from being decided. */
export interface Pair {
  readonly left: number;
  readonly right: number;
  readonly example?: string;
  /** In a lexer, where the token starts in `example`, unless that is its start. */
  readonly index?: number;
  readonly error?: Failure;
}

/** The rules of one list that could be read, and the index of each among all the rules. */
interface ReadableList {
  readonly indexes: readonly number[];
  checkEach(): Iterator<RuleReport, void>;
  compareEach(): Iterable<Overlap | UndecidedPair>;
}

function readableLists(rules: readonly ListedRule[], given: RuleOptions): Map<number, ReadableList> {
  const readable = [...rules.keys()].filter((index) => !(rules[index].outcome instanceof ReglangError));
  const listOf = (indexes: number[]): ReadableList => {
    const members = indexes.map((at) => rules[at]);
    if (members[0].route) {
      const routes = members.map(({ route, outcome }) => ({ ...route, paths: outcome as Language }));
      return {
        indexes,
        checkEach: () => checkEachRoute(routes, given),
        compareEach: () => findRouteOverlaps(routes, given),
      };
    }
    const locations = members.flatMap(({ location, outcome }) =>
      location ? { ...location, paths: outcome as Language } : [],
    );
    if (locations.length > 0)
      return {
        indexes,
        checkEach: () => checkEachLocation(locations, given),
        compareEach: () => findLocationOverlaps(locations, given),
      };
    const lexer = members.every(({ anchoring }) => anchoring === "sticky") ? "first" : given.lexer;
    // A lexer's token depends on the order of a pattern's choices, which a language does not keep.
    const patterns = members.map(({ dialect, source, flags, outcome }) =>
      lexer === undefined || dialect === "smt" ? (outcome as Language) : { dialect, source, flags },
    );
    const options = { ...given, lexer };
    return {
      indexes,
      checkEach: () => checkEachRule(patterns, options),
      compareEach: () => compareEachPair(patterns, options),
    };
  };
  const lists = groupBy(readable, (index) => rules[index].list);
  return new Map(Array.from(lists, ([list, indexes]) => [list, listOf(indexes)]));
}

/** The verdict on each rule, in order. */
export function* judgeRules(
  rules: readonly ListedRule[],
  given: RuleOptions,
  terminal: Terminal,
): Generator<RuleJudgement> {
  const lists = readableLists(rules, given);
  const checks = new Map<number, Iterator<RuleReport, void>>();
  for (const [index, rule] of rules.entries()) {
    terminal.progress(`Checking rule ${index + 1} of ${rules.length}`);
    const { list, line, text: pattern, dialect, outcome } = rule;
    const place = { list, line, pattern, dialect, router: rule.route?.syntax };
    if (outcome instanceof ReglangError) {
      const status = outcome instanceof PatternError ? "invalid" : "undecided";
      yield { ...place, status, error: failureOf(errorIn("the rule", rule, outcome)) };
    } else {
      const { indexes, checkEach } = lists.get(list) as ReadableList;
      const report = remember(checks, list, checkEach).next().value as RuleReport;
      const [shadowedBy, asciiShadowedBy] = [report.shadowedBy, report.asciiShadowedBy].map((others) =>
        others?.map((other) => indexes[other]),
      );
      yield { ...place, ...report, shadowedBy, asciiShadowedBy };
    }
  }
}

/** The pairs of rules of one list that share a string or are undecided, in order. */
export function findPairs(rules: readonly ListedRule[], given: RuleOptions, terminal: Terminal): Pair[] {
  terminal.progress("Looking for overlaps");
  return [...readableLists(rules, given).values()].flatMap(({ indexes, compareEach }) =>
    Array.from(compareEach(), (finding) => {
      const [left, right] = [indexes[finding.left], indexes[finding.right]];
      terminal.progress(`Looking for overlaps with rule ${left + 1} of ${rules.length}`);
      return "error" in finding ? { left, right, error: failureOf(finding.error) } : { ...finding, left, right };
    }),
  );
}
