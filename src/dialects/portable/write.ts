// The syntax that JavaScript with the `u` flag, Go and Rust share, which is what a JSON Schema needs. It has no flags,
// no `.`, `\d`, `\s`, `\w` or `\b`, and no escape for a character above U+00FF, which so stands for itself.
import { SCALAR_VALUES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { fullRustUnicode } from "../../unicode/full.js";
import { readGoTree } from "../go/read.js";
import { goAlternatives } from "../go/write-alternatives.js";
import { goCategory } from "../go/write-class.js";
import { withinGoLimits } from "../go/write-limits.js";
import { checkPatternSize } from "../js/limits.js";
import { readJsTree } from "../js/read.js";
import { readRustTree } from "../rust/read.js";
import { checkNesting } from "../rust/write.js";
import { compiledSize, DEFAULT_SIZE_LIMIT } from "../rust/write-size.js";
import type { RegularTarget } from "../writing/job.js";
import { setOfCopy, withAuthorsClasses } from "../writing/printing/authors-text.js";
import { extendBeyond, SPECIAL_INSIDE, SPECIAL_OUTSIDE } from "../writing/printing/characters.js";
import { type ClassSyntax, ClassWriter, withNegation } from "../writing/printing/class-writer.js";
import { printPattern, type Speller } from "../writing/printing/print.js";
import { type StyleHints, styleHintsOf } from "../writing/printing/style-hints.js";
import { checkGrowth, pastLimit } from "../writing/size.js";

/** Patterns that compile in all three engines as they are set by default, and mean the same in each. */
export const PORTABLE_TARGET: RegularTarget = {
  hasAnchor: ({ type }) => type === "textStart" || type === "textEnd",
  print(build, search, job) {
    checkGrowth(job, search);
    if (compiledSize(search) > DEFAULT_SIZE_LIMIT) {
      throw pastLimit("Rust", DEFAULT_SIZE_LIMIT, "bytes once compiled", "programSize");
    }
    const body = withinGoLimits(build, search);
    const hints = styleHintsOf(job);
    const classes = new ClassWriter(portableClasses(hints), hints, job.budget);
    const spell = withAuthorsClasses((set) => classes.write(set), hints.classes, portableSetOf);
    const speller: Speller = {
      nothing: "[^\\s\\S]",
      alternatives: goAlternatives(),
      anchor: ({ type }) => (type === "textStart" ? "^" : "$"),
      chars: (set) =>
        set.equals(job.alphabet) ? "[\\s\\S]" : spell(extendBeyond(job.alphabet, set).intersect(SCALAR_VALUES)),
    };
    const text = printPattern(body, speller, job.budget);
    checkNesting(body, text);
    checkPatternSize(text, false);
    return text;
  },
};

/** The members of a class that all three engines read alike. */
function portableSetOf(text: string): IntervalSet | undefined {
  const [set, ...others] = [() => readJsTree(text, "u"), () => readGoTree(text), () => readRustTree(text, "")].map(
    (read) => setOfCopy(text, false, read)?.intersect(SCALAR_VALUES),
  );
  return set && others.every((other) => other?.equals(set)) ? set : undefined;
}

function portableClasses({ properties }: StyleHints): ClassSyntax {
  return {
    universe: SCALAR_VALUES,
    negates: true,
    closeCase: undefined,
    outside: { special: SPECIAL_OUTSIDE, wide: String.fromCodePoint },
    inside: { special: SPECIAL_INSIDE, wide: String.fromCodePoint },
    subtraction: "negation",
    smallNames: () => [],
    // A category that the author named is kept, whichever version of Unicode it was read with.
    largeNames: () =>
      properties.flatMap(([property, value]) => {
        const category = goCategory(value ?? property);
        // Rust negates a class wrongly if two of its items meet at the surrogates, and `Co` starts there.
        if (category === undefined || category[0] === "Co") return [];
        const [name, set] = category;
        return [set, fullRustUnicode.property(name)].flatMap((version) =>
          version instanceof IntervalSet ? withNegation(`\\p{${name}}`, version, SCALAR_VALUES) : [],
        );
      }),
  };
}
