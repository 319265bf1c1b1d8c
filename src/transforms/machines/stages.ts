import { CODE_POINTS } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { buildTransducer, COPY, NOTHING, type Transducer, type Writes } from "../../engine/graph/transducer.js";
import { withExpandableReferences } from "../../pattern/meaning.js";
import type { CaseMapping } from "../../unicode/case-mapping.js";
import { FEW_MATCHES, hasFewMatches } from "../few-matches.js";
import type { Operation, Piece, Substitution, Trimming } from "../operation.js";
import { unsupported } from "../refusal.js";
import type { Replacer } from "../step.js";
import { FunctionWriter } from "./function-writer.js";
import { Scanner } from "./scanner.js";
import type { Space } from "./space.js";
import { TemplateWriter } from "./template-writer.js";

/** With at most so many matches, a template that needs registers is worked out for each match, and then needs none. */
const MAX_LISTED_MATCHES = 256;

/** The transducers that do a step, in order. Throws an `UnsupportedError` if there are none. */
export function stagesOf(space: Space, operation: Operation): Transducer[] {
  const filter = operation.alphabet.equals(CODE_POINTS) ? [] : [space.copying(operation.alphabet)];
  if (operation.kind === "replace") return [...filter, substituting(space, operation)];
  if (operation.kind === "case") return [...filter, space.fromCodePoints(mappingCase(space, operation.mapping))];
  return [...filter, trimming(space, operation)];
}

function substituting(space: Space, substitution: Substitution): Transducer {
  const { tree: written, count, replacement, table } = substitution;
  const { store, spell } = space;
  requireExactTree(substitution);
  const tree = withExpandableReferences(written);
  const calling = (replacer: Replacer, groupCount: number): Transducer =>
    new Scanner(space, tree, new FunctionWriter(store, replacer, groupCount, spell, table)).build(count);
  if (typeof replacement === "function") {
    if (table || hasFewMatches(written)) return calling(replacement, table ? 0 : tree.groupCount);
    const reason = `a function replaces the matches, and with their groups there can be more than ${FEW_MATCHES}`;
    throw unsupported("ReplacerManyMatches", reason, tree.source, "Use a template, or match fewer texts.");
  }
  const writer = new TemplateWriter(replacement, tree, spell, store.budget);
  return writer.holdsGroupsOnly && hasFewMatches(written, MAX_LISTED_MATCHES)
    ? calling(replacerOf(replacement), tree.groupCount)
    : new Scanner(space, tree, writer).build(count);
}

/** Throws an `UnsupportedError` if the engine may give other matches or groups than its tree, and the step would show it. */
function requireExactTree({ tree: { ownMatcher }, count, replacement, table }: Substitution): void {
  const isGroup = (piece: Piece) => typeof piece !== "string" && piece.kind === "group" && piece.groups[0] > 0;
  const usesGroups = typeof replacement === "function" ? !table : replacement.some(isGroup);
  const refusal = (usesGroups && ownMatcher?.groupsRefusal()) || (count > 1 && ownMatcher?.laterMatchesRefusal());
  if (refusal) throw refusal;
}

function replacerOf(pieces: readonly Piece[]): Replacer {
  const textOf = (piece: Piece, texts: readonly (string | undefined)[]) =>
    typeof piece === "string"
      ? piece
      : piece.kind === "group"
        ? piece.groups.map((group) => texts[group]).join("")
        : "";
  return (...texts) => pieces.map((piece) => textOf(piece, texts)).join("");
}

/** It guesses, at each run of spaces after the first character that stays, whether the text ends with that run. */
function trimming(space: Space, { side, set, codeUnits }: Trimming & Operation): Transducer {
  const { sets } = space.store;
  const spaces = sets.from(set);
  const others = sets.subtract(codeUnits ? space.alphabet : sets.full, spaces);
  type Part = "leading" | "kept" | "inner" | "trailing";
  const transducer = buildTransducer<Part>(space.store, side === "end" ? "kept" : "leading", String, (part, add) => {
    if (part !== "trailing") add(others, COPY, "kept");
    if (part === "leading" || part === "trailing") add(spaces, NOTHING, part);
    else add(spaces, COPY, side === "start" ? "kept" : "inner");
    if (part === "kept" && side !== "start") add(spaces, NOTHING, "trailing");
    return part === "inner" ? undefined : NOTHING;
  });
  return codeUnits ? transducer : space.fromCodePoints(transducer);
}

/** What stands before the ignorable characters that came last. After a letter with a final form, it has guessed which. */
type Casing = "uncased" | "cased" | "final" | "notFinal";

function mappingCase({ store }: Space, { changes, finalForm }: CaseMapping): Transducer {
  const { sets } = store;
  const unchanged = CODE_POINTS.subtract(IntervalSet.unionAll(changes.map(({ set }) => set)));
  const parts = [
    { set: sets.from(unchanged), writes: COPY },
    ...changes.map(({ set, shift, tail }) => ({
      set: sets.from(set),
      writes: [{ kind: "copy", shift }, ...tail] as Writes,
    })),
  ];
  if (finalForm === undefined) return { steps: [parts.map((part) => ({ ...part, to: 0 }))], endings: [NOTHING] };
  const [cased, ignorable, special] = [
    sets.from(finalForm.cased),
    sets.from(finalForm.ignorable),
    sets.single(finalForm.from),
  ];
  const uncased = sets.subtract(sets.full, sets.union(cased, ignorable));
  return buildTransducer<Casing>(store, "uncased", String, (casing, add) => {
    for (const { set, writes } of parts) {
      add(sets.intersect(set, ignorable), writes, casing);
      if (casing !== "notFinal") add(sets.intersect(set, uncased), writes, "uncased");
      if (casing === "final") continue;
      const guessed = casing === "uncased" ? sets.empty : sets.intersect(set, special);
      add(sets.subtract(sets.intersect(set, cased), guessed), writes, "cased");
      add(guessed, writes, "notFinal");
      add(guessed, [finalForm.to], "final");
    }
    return casing === "notFinal" ? undefined : NOTHING;
  });
}
