// Guesses that add an assertion, or make a part atomic. They are harder to read than those of rewrites.ts, so they come later.
import { type Edit, firstClassesOf, insert, replace, type Site } from "./site.js";

/** `(\d+)\.` → `(?<!\d)(\d+)\.`: a match starts only where its first run does. Before a dot, `^` is what people write. */
export function* guardLeadingRun(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const start = site.leadingStartOf(node);
    if (start !== undefined && node.body.kind === "chars" && !site.takesAnyLine(node.body))
      yield insert(start, `(?<!${site.textOf(node.body)})`);
  }
}

/** `x*y+$` → `x*(?<!y)y+$`: any run is taken only from its start. */
export function* guardRunStart(site: Site): Generator<Edit> {
  for (const node of site.partsOf("repeat"))
    if (node.max > 1) yield insert(site.leadingStartOf(node) ?? node.start, `(?<!${site.copyOf([node.body])})`);
}

/** `\s*.*$` → `\s*+.*$`, in a dialect that has that. */
export function* makePossessive(site: Site): Generator<Edit> {
  if (!site.has("possessive")) return;
  for (const node of site.partsOf("repeat").filter(({ greed }) => greed === "greedy")) {
    // Some releases of Python 3.11 run a possessive repeat of a group wrongly.
    yield node.body.kind === "chars" ? insert(node.end, "+") : replace(node, `(?>${site.textOf(node)})`);
  }
}

/** `\s*\s*x` → `\s*(?!\s)\s*x`: a run is taken only to its end. */
export function* guardRunEnd(site: Site): Generator<Edit> {
  for (const { greed, body, end } of site.partsOf("repeat"))
    if (greed === "greedy" && body.kind === "chars") yield insert(end, `(?!${site.textOf(body)})`);
}

/** `(?:<a>|.)*` → `(?:<a>|(?!<a>).)*`, `(?:\r\n|\r)` → `(?:\r\n|\r(?!\n))`, and `(?:a|ab)` → `(?>a|ab)` */
export function* guardAlternative(site: Site): Generator<Edit> {
  for (const choice of site.partsOf("choice")) {
    for (const item of choice.items) {
      for (const other of choice.items.filter((each) => each !== item)) {
        const [own, theirs] = [item, other].map(firstClassesOf);
        if (!own.some(({ set }) => theirs.some((first) => first.set.overlaps(set)))) continue;
        if (item.kind === "chars" && other.kind === "sequence")
          yield insert(item.end, `(?!${site.copyOf(other.items.slice(1))})`);
        yield insert(item.start, `(?!${site.copyOf([other])})`);
      }
    }
  }
  for (const node of site.has("atomicGroup") ? site.partsOf("group") : [])
    if (node.flags === "") yield replace(node, `(?>${site.textOf(node.body)})`);
}

/**
 * `<!--.*?-->` → `<!--(?<!<!--.+?).*?-->`. If the loop of an earlier start has come to this place, that start has tried all
 * that this one would. Where the search goes on after a match, the earlier one must not have ended on the way.
 */
export function* guardStart(site: Site): Generator<Edit> {
  for (const node of site.repeats) {
    const [before, after] = site.surroundingsOf(node);
    if (before.length === 0 || node.max < Infinity) continue;
    const [opening, iteration] = [site.copyOf(before), site.copyOf([node.body], true)];
    yield insert(node.start, `(?<!${opening}${iteration}+?)`);
    if (after.length > 0) yield insert(node.start, `(?<!${opening}(?:(?!${site.copyOf(after)})${iteration})+?)`);
  }
}
