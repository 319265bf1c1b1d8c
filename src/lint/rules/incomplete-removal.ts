import { showString } from "../../core/abbreviation.js";
import { treeOf } from "../../dialects/registry.js";
import { fromJs } from "../../language/sources.js";
import type { TransformStep } from "../../transforms/step.js";
import type { ChainSubject } from "../chain-subject.js";
import type { ChainFinding, ChainRule } from "../rule.js";

/** Most removals tidy a text, and need not be complete. This judges those that aim at something dangerous. */
export const INCOMPLETE_REMOVAL: ChainRule = {
  description: "A removal of ../, a script tag or the like can leave that very text, which the pieces around it form.",
  advice: "Reject or escape such a text instead, or repeat the removal until nothing changes.",
  find,
};

type Removal = Extract<TransformStep, { kind: "replace" }>;

/** Something that code removes to make a text safe. */
interface Hazard {
  /** What a removal must take out of one of the samples. */
  readonly core: RegExp;
  readonly samples: readonly string[];
  /** A harmless text of the same form. A removal that takes that out too does not aim at the hazard. */
  readonly twin?: string;
  /** Code also removes it just to tidy up, so this needs a name that speaks of safety. */
  readonly needsName?: "always" | "if only the first is removed";
}

const TAGS = ["<script>", "<iframe>", "<object>", "<embed>"];
/** Scrapers and editors drop these with their contents, which are just in the way. */
const ELEMENTS = ["<script></script>", "<script>a</script>", "<iframe></iframe>", "<style></style>"];
const HAZARDS: readonly Hazard[] = [
  { core: /\.\./, samples: ["../", "..\\", "/../"], twin: "/ab/ab\\", needsName: "if only the first is removed" },
  { core: /<\w{5}/, samples: TAGS, twin: "<span>a</span>" },
  { core: /script:/, samples: ["javascript:", "vbscript:"], twin: "example:" },
  { core: /on\w+=/, samples: ["onerror=", " onerror=a", ' onerror="a"'], twin: 'title= title=a title="a"' },
  { core: /<\w{5}/, samples: [...TAGS, ...ELEMENTS], needsName: "always" },
  { core: /<!--|-->/, samples: ["<!---->", "<!--a-->"], needsName: "always" },
];
/** In a longer name, such as `cleanPage`, "clean" mostly means tidy. */
const SPEAKS_OF_SAFETY = /saniti[sz]|safe|secure|purif|xss|(?<!un)escape|\bclean(?:ed|_?html)?\b/i;
/** Every hazard has one of these, and a pattern that aims at it names it. */
const MAY_AIM = /<|\\x3c|\\?\.\]?(?:\\?\.|\{2|\+)|script|on/i;

function* find(subject: ChainSubject): Generator<ChainFinding> {
  if (subject.chain.isRepeated) return;
  for (const [index, step] of subject.chain.steps.entries()) {
    if (step.kind !== "replace" || !isRemoval(step)) continue;
    const removed = hazardOf(subject, step, index) ?? characterOf(subject, step, index);
    const found = removed === undefined ? undefined : findSurvivor(subject, removed);
    if (removed === undefined || found === undefined) continue;
    const isFirstOnly = step.count === 1;
    const cause = isFirstOnly ? "Only the first match is removed, so the text" : "After the removal, the text";
    yield {
      rule: "incomplete-removal",
      message: `${cause} can still hold ${showString(removed)}: ${showString(found.input)} becomes ${showString(found.output)}.`,
      example: found.input,
      advice: removed.length === 1 ? "Remove every match." : INCOMPLETE_REMOVAL.advice,
      step: index,
      argument: "pattern",
    };
  }
}

function isRemoval({ replacement }: Removal): boolean {
  return (
    replacement === "" ||
    (typeof replacement === "object" && "pieces" in replacement && replacement.pieces.join("") === "")
  );
}

/** A dangerous text that a step removes from the middle of another. */
function hazardOf(subject: ChainSubject, { pattern, count }: Removal, index: number): string | undefined {
  if (!MAY_AIM.test(typeof pattern === "string" ? pattern : pattern.source)) return undefined;
  const removedFrom = (sample: string) => {
    const text = `é${sample}é`;
    const left = subject.applyStep(index, text) ?? text;
    let start = 0;
    while (start < left.length && left[start] === text[start]) start++;
    const removed = text.slice(start, start + text.length - left.length);
    return sample.includes(removed) && text.replace(removed, "") === left ? removed : "";
  };
  const isNamed = SPEAKS_OF_SAFETY.test(subject.chain.label);
  for (const { core, samples, twin, needsName } of HAZARDS) {
    if (needsName && !isNamed && (needsName === "always" || count === 1)) continue;
    const removed = samples.map(removedFrom).find((each) => core.test(each));
    if (removed !== undefined && (twin === undefined || subject.applyStep(index, twin) === twin)) return removed;
  }
  return undefined;
}

/** The `<` of a class such as `[^a-z]` or `[<>]`, of which only the first match is removed. */
function characterOf(subject: ChainSubject, { pattern, count }: Removal, index: number): string | undefined {
  if (count !== 1 || typeof pattern === "string" || !pattern.source.startsWith("[")) return undefined;
  const written = subject.attempt((limits) => treeOf(pattern, limits))?.written;
  const [only, more] = written?.kind === "sequence" ? written.items : [written];
  const isOneClass = only?.kind === "chars" && more === undefined;
  return isOneClass && subject.applyStep(index, "<") === "" ? "<" : undefined;
}

/** An input whose output holds a text. Putting the text inside itself nearly always does it, and costs no search. */
function findSurvivor(subject: ChainSubject, removed: string): { input: string; output: string } | undefined {
  for (let at = 0; at < removed.length; at++) {
    const input = removed.slice(0, at) + removed + removed.slice(at);
    const output = subject.trace(input)?.at(-1);
    if (output?.includes(removed)) return { input, output };
  }
  const holding = fromJs(removed.replace(/\W/g, "\\$&"));
  return subject.attempt((limits) => subject.transform()?.findInput(holding, limits));
}
