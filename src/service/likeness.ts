// Dialects give `\d` or `.` other characters, yet most patterns stay the same up to a renaming of characters. No rule's verdict
// depends on those names, so such engines need not each be asked.
import { IntervalSet, partitionBy } from "../core/interval-set.js";
import { PathFacts } from "../pattern/path-facts.js";
import { nodesOf, type PatternNode, type PatternTree } from "../pattern/tree.js";

const PLAIN_KINDS = /^(?:chars|sequence|choice|repeat|capture|group|flags|atomic|look|anchor)$/;
/** The members of a node that say only how it is spelled. */
const SPELLING = new Set(["start", "end", "notation", "name"]);
/** The kinds of anchor that know the ends of lines without holding a set of them. */
const KNOWS_LINE_ENDS = /^(?:crlf|lastLine)/;
const LINE_ENDS = [IntervalSet.of(0x0a), IntervalSet.of(0x0d)];
/** The text is made by recursion, and compares each set with each class of characters. */
const MAX_NODES = 1000;

/**
 * A text that is equal for two trees only if they have the same form, their sets overlap in the same ways, and their engines'
 * rules for loops and groups agree wherever they can show. It says nothing of how fast the engine is.
 */
export function likenessOf({
  written,
  compiled,
  alphabet,
  sticky,
  semantics,
  ownMatcher,
}: PatternTree): string | undefined {
  const nodes = [...nodesOf(written), ...(compiled === written ? [] : nodesOf(compiled))];
  if (ownMatcher || nodes.length > MAX_NODES || !nodes.every(({ kind }) => PLAIN_KINDS.test(kind))) return undefined;

  const knowsLineEnds = nodes.some((node) => node.kind === "anchor" && KNOWS_LINE_ENDS.test(node.anchor.type));
  const sets = knowsLineEnds ? [...LINE_ENDS] : [];
  const forms = [written, compiled].map((root) =>
    JSON.stringify(factorsOf(root), (key, value) => {
      if (key === "body") return factorsOf(value);
      if (key === "items") return value.map(factorsOf);
      if (!(value instanceof IntervalSet)) return SPELLING.has(key) ? undefined : value;
      const known = sets.findIndex((set) => set.equals(value));
      return known < 0 ? sets.push(value) - 1 : known;
    }),
  );
  const overlaps = partitionBy(alphabet, sets).map((part) =>
    sets.map((set) => Number(set.has(part.min as number))).join(""),
  );

  const facts = new PathFacts();
  const showsSemantics = (node: PatternNode) =>
    node.kind === "repeat" &&
    (!facts.consumes(node.body) || (node.max > 1 && nodesOf(node.body).some(({ kind }) => kind === "capture")));
  const rules = !facts.consumes(written) || nodes.some(showsSemantics) ? { ...semantics, backtracks: undefined } : {};
  return `${forms} ${overlaps.sort()} ${sticky} ${JSON.stringify(rules)}`;
}

/** What a node matches in a row, without the groups and flags that only spell it. */
function factorsOf(node: PatternNode): PatternNode[] {
  if (node.kind === "sequence") return node.items.flatMap(factorsOf);
  return node.kind === "group" ? factorsOf(node.body) : node.kind === "flags" ? [] : [node];
}
