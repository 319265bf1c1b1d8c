// From the sites of a file to its patterns.
import { usageOf } from "../../../lint/uses.js";
import type { FindOptions, FoundPattern, UnresolvedPattern } from "../../found.js";
import { groupBy } from "../../group.js";
import { TextAllowance, TOO_LONG } from "../../text/constants.js";
import { inlineFlags, joinParts, type Part, readOnlyParts } from "../../text/parts.js";
import { isTestedBefore } from "../syntax/definitions.js";
import { type Node, rangeOf } from "../syntax/node.js";
import type { Site } from "./calls.js";
import type { Evaluator } from "./evaluator.js";
import type { Entry } from "./flow.js";
import type { Engine, Settings } from "./language.js";
import { listsOf, type Member } from "./lists.js";
import type { Handling, Usages } from "./usage.js";
import { asUnknown, placedAt, shared, type Unknown, unknown, type Value } from "./values.js";

/** One pattern that one site takes. */
interface Reading extends Pick<Settings, "guard" | "warning"> {
  readonly site: Site;
  /** The expression that the pattern is reported at. */
  readonly node: Node;
  readonly parts: readonly Part[];
  readonly source: string;
  readonly flags: string;
  readonly handling: Handling;
  /** Its place in the list of strings that it was taken from. */
  readonly entry: Entry | undefined;
}

/** Gathers the patterns of one file. */
export class Patterns {
  readonly unresolved: UnresolvedPattern[] = [];
  readonly #engine: Engine;
  readonly #usages: Usages;
  readonly #allowance = new TextAllowance();
  readonly #readings: Reading[] = [];

  constructor(engine: Engine, usages: Usages) {
    this.#engine = engine;
    this.#usages = usages;
  }

  /** Counts a pattern that cannot be judged. */
  passOver(node: Node, cause: UnresolvedPattern["cause"], detail?: string): void {
    const isBroken = node.file.hasErrorAt(node);
    const why = detail === TOO_LONG ? ({ cause: "too long" } as const) : { cause, detail };
    this.unresolved.push({ ...rangeOf(node), ...(isBroken ? { cause: "unparsed" } : why) });
  }

  /** Adds what a site takes: one pattern, a set of them, or one in each iteration of a loop. */
  add(site: Site, evaluator: Evaluator, entry?: Entry): void {
    const { node, pattern, invocation } = site;
    if (pattern === undefined || node.file.hasErrorAt(node)) {
      this.passOver(node, "dynamic", "its arguments are not known");
      return;
    }
    const value = evaluator.evaluate(pattern);
    if (value.kind === "list" && invocation.callee.isSet) {
      for (const [position, item] of value.items.entries()) {
        const text = placedAt(pattern, pattern.contains(item.at) ? item : shared(item));
        this.#read(site, evaluator, text, placeOf(text, pattern), { list: value.at, position, keys: [] });
      }
      if (value.mayChange) this.passOver(pattern, "dynamic", "its list may be changed");
    } else if (entry) {
      // Each iteration reads the same literals, and a fix that suits one may change another.
      this.#read(site, evaluator, shared(value), placeOf(value, pattern), entry);
    } else this.#read(site, evaluator, value, pattern, undefined);
  }

  #read(site: Site, evaluator: Evaluator, value: Value, node: Node, entry: Entry | undefined): void {
    // It is found where it is compiled.
    if (value.kind === "compiled") return;
    const settings =
      value.kind === "text" ? this.#usages.settingsOf(site, evaluator, value.isBytes === true) : asUnknown(value);
    if (settings.kind === "unknown") this.#expand(site, evaluator, settings, node);
    else if (settings.lacking) this.passOver(node, "engine", settings.lacking);
    else if (value.kind === "text" && this.#allowance.take(value.parts)) {
      const inner = this.#engine.unwrap?.(value) ?? { parts: value.parts };
      if ("reason" in inner) {
        this.passOver(node, "dynamic", inner.reason);
        return;
      }
      const { flags, lock, guard, warning } = { ...settings, ...inner };
      const own = lock ? readOnlyParts(inner.parts, lock) : inner.parts;
      const parts = [...inlineFlags(settings.inlineFlags ?? "", node.start), ...own];
      const source = joinParts(parts);
      const handling = this.#usages.handlingOf(site, evaluator, settings, source);
      if (handling.engine) this.passOver(node, "engine", handling.engine);
      else this.#readings.push({ site, node, parts, source, flags, guard, warning, handling, entry });
    } else this.passOver(node, "dynamic", TOO_LONG);
  }

  /** Adds a site once for each iteration of the loop that its pattern or flags depend on, if there is one. */
  #expand(site: Site, evaluator: Evaluator, blocked: Unknown, node: Node): void {
    const { loop } = blocked;
    const variables = loop?.source.file.scopes.assignments
      .get(loop.source)
      ?.flatMap(({ target }) => target.variable ?? []);
    const isFiltered = variables?.some((variable) => isTestedBefore(variable, site.node));
    const iterations = loop && !isFiltered ? evaluator.iterations(loop) : [];
    for (const [position, each] of iterations.entries())
      this.add(site, each, loop && { list: loop.list.at, position, keys: [] });
    const rest = loop?.list.mayChange ? unknown(node, "its list may be changed") : iterations.length === 0 && blocked;
    if (rest) this.passOver(node, "dynamic", rest.reason);
  }

  /** The patterns and their lists. A string that several calls take with the same flags is one pattern, with all their runs. */
  finish(options: FindOptions): { patterns: FoundPattern[]; lists: FoundPattern[][] } {
    const members: Member[] = [];
    const patterns = [...groupBy(this.#readings, ({ node }) => node).values()]
      .flatMap((atNode) => [
        ...groupBy(atNode, ({ source, flags }) => (atNode.length > 1 ? `${flags} ${source}` : "")).values(),
      ])
      .map((readings) => {
        const pattern = this.#merge(readings);
        for (const { entry, handling } of readings) {
          const runsFrom = (list: Node) =>
            handling.runs.filter(({ lists }) => lists.includes(list)).map(({ run }) => run);
          if (entry) members.push({ ...entry, pattern, runs: pattern.runs ?? [] });
          else for (const each of handling.entries) members.push({ ...each, pattern, runs: runsFrom(each.list) });
        }
        return pattern;
      });
    return { patterns: patterns.sort((a, b) => a.start - b.start), lists: listsOf(members, options) };
  }

  #merge(readings: readonly Reading[]): FoundPattern {
    const [{ site, node, parts, source, flags, warning }] = readings;
    const { dialect, methods } = this.#engine;
    const handlings = readings.map(({ handling }) => handling);
    const runs = [
      ...new Map(handlings.flatMap(({ runs }) => runs.map(({ run }) => [JSON.stringify(run), run]))).values(),
    ];
    const escapes = handlings.flatMap((handling) => handling.escape ?? []);
    const isUnseen = runs.length === 0 || handlings.some(({ isLost }) => isLost);
    const usage = usageOf(runs, escapes.find(({ piece }) => piece) ?? escapes[0], isUnseen ? ["all"] : []);
    const mayBeAnchored = isUnseen && [...methods.values()].some(({ use }) => use === "whole");
    const callStart = site.node.contains(node) ? site.node.start : undefined;
    const guard = readings.every((each) => each.guard === readings[0].guard) ? readings[0].guard : undefined;
    const extras = { ...(guard && { guard }), ...(warning && { warnings: [warning] }) };
    return { dialect, source, flags, ...usage, ...extras, mayBeAnchored, parts, ...rangeOf(node), callStart };
  }
}

/** A string from a list is reported where it is written, if that is in the file. */
function placeOf({ at }: Value, pattern: Node): Node {
  return at.file === pattern.file ? at : pattern;
}
