// Random Go and Python patterns: well-formed ones in which order, greed and groups matter, and jumbles of their syntax.
import type { Random } from "../../src/core/random.js";

const words = (text: string) => text.split(" ");
const pickFrom = (random: Random, items: readonly string[]) => items[random.below(items.length)];

const ATOMS = words(String.raw`a a a b b [ab] [^a] . A \n \w`);
const QUANTIFIERS = words("* * + + ? *? +? ?? {2} {0,2} {1,2}? {2,} {1,}? {0,1} {1} {0}");
const SYNTAX = {
  go: { anchors: words(String.raw`^ $ \b \B \A \z`), groups: words("( ( ( (?: (?: (?: (?i: (?U: (?ms:") },
  python: { anchors: words(String.raw`^ $ \b \B \A \Z`), groups: words("( ( ( (?: (?: (?> (?i: (?ms:") },
};

/** A pattern over `a`, `b`, `A` and the line feed. A few of Python's are invalid, by its rules on lookbehind. */
export function randomPattern(random: Random, dialect: "go" | "python"): string {
  const pick = (items: readonly string[]) => pickFrom(random, items);
  const isPython = dialect === "python";
  const closed: string[] = [];
  let groups = 0;

  function group(opener: string, body: () => string): string {
    const index = opener === "(" ? ++groups : 0;
    const text = `${opener}${body()})`;
    if (index > 0) closed.push(`${index}`);
    return text;
  }
  const quantifier = () => pick(isPython && random.below(5) === 0 ? words("*+ ++ ?+ {2}+ {2,3}+") : QUANTIFIERS);
  const sequence = (depth: number) =>
    Array.from({ length: pick(["0", "1", "1", "1", "1", "2", "2", "2"]) }, () => piece(depth)).join("");
  const choice = (depth: number) => Array.from({ length: 1 + random.below(2) }, () => sequence(depth)).join("|");
  const fixedWidth = (): string => {
    const inner = () => (random.below(2) ? pick(ATOMS) : `${pick(ATOMS)}|${group("(", () => pick(ATOMS))}`);
    return random.below(2) ? pick(ATOMS) : group(pick(["(", "(?:", "(?>"]), inner) + pick(["", "{2}"]);
  };

  function piece(depth: number): string {
    const roll = random.below(depth === 0 ? 7 : isPython ? 17 : 14);
    if (roll < 3 && isPython && closed.length > 0 && random.below(2))
      return `\\${pick(closed)}${pick(["", "", "?", "*"])}`;
    if (roll < 6) return pick(ATOMS) + (roll < 3 ? "" : quantifier());
    if (roll < 7) return pick(SYNTAX[dialect].anchors);
    if (roll < 14) return group(pick(SYNTAX[dialect].groups), () => choice(depth - 1)) + (roll < 9 ? "" : quantifier());
    if (roll < 15) return group(pick(["(?=", "(?!"]), () => choice(depth - 1));
    if (roll < 16) return group(pick(["(?<=", "(?<!"]), () => fixedWidth() + (random.below(3) ? "" : fixedWidth()));
    const tested = closed.length > 0 && random.below(4) ? pick(closed) : groups + 1;
    return `(?(${tested})${sequence(depth - 1)}|${sequence(depth - 1)})`;
  }
  return piece(2 + random.below(2)) + piece(2);
}

/** A Python pattern over `a` and `b` whose backreferences and conditions read narrow groups, in loops and atomic groups. */
export function randomReferences(random: Random): string {
  const pick = (items: string) => pickFrom(random, words(items));
  const quantifier = () => pick("* * + + *? +? ? ?? {2,} {0,2} {2} {1,2}? {2,3} *+ ++ ?+ {2}+");
  const sometimes = (part: () => string) => (random.below(3) === 0 ? part() : "");
  let groups = 0;
  const capture = () => {
    groups++;
    return `(${pick("a b a|b a? a?? a|ab |a [ab] b| a{1,2}")})`;
  };
  const sequence = (depth: number): string => piece(depth) + sometimes(() => piece(depth));
  const choice = (depth: number) =>
    random.below(2) ? sequence(depth) : `${sequence(depth)}|${sometimes(() => sequence(depth))}`;

  function piece(depth: number): string {
    const roll = random.below(depth === 0 ? 6 : 14);
    if (roll < 2) return pick("a b a b . $ ^ a* b?");
    if (roll < 4 || (roll < 6 && groups === 0)) return capture() + sometimes(quantifier);
    if (roll < 6) return `\\${1 + random.below(groups)}${sometimes(quantifier)}`;
    if (roll < 8) return `(?(${1 + random.below(groups + 1)})${piece(depth - 1)}|${piece(depth - 1)})`;
    if (roll < 12) return `(?:${choice(depth - 1)})${quantifier()}`;
    return `${pick("(?> (?> (?= (?!")}${choice(depth - 1)})${sometimes(quantifier)}`;
  }
  return `${pick("^ ")}${piece(2)}${sometimes(capture)}${groups > 0 ? pick("\\1 (?(1)a|b) ") : ""}${piece(1)}${pick("$ ")}`;
}

const TOKENS = [
  ...words(
    String.raw`a a b k K s é 😀 0 1 7 8 _ - - , : = ! < > # ^ $ . | ( ( ) ) ) [ [ [^ ] ] ] * + ? { } & \ \\ \. \- \] \) \é`,
  ),
  ...words(
    String.raw`{2} {1,} {,2} {,} {2,1} {0} {01} {500} {1001} {4294967295} \a \b \B \A \z \Z \d \D \s \S \w \W \e \n \v`,
  ),
  ...words(
    String.raw`\0 \1 \2 \12 \101 \400 \x \x4 \x41 \x{41} \x{110000} \u0041 \U0001F600 \U00110000 \Q \E \C \p \pL \PN`,
  ),
  ...words(
    String.raw`\p{Greek} \p{^Lu} \P{^Ll} \p{Grek} [:alpha:] [:^upper:] [:foo:] (? (?: (?: (?= (?! (?<= (?<! (?> (?#`,
  ),
  ...words(
    "(?i) (?m) (?s) (?x) (?a) (?u) (?U) (?L) (?-i) (?i-) (?i: (?-i: (?i-i: (?x: (?a: (?P (?P<n> (?P<1> (?P<é> (?<m>",
  ),
  ...words("(?P=n) (?(1) (?(n) (?(0) (a) (a) (?P<o>b) (?P=o)"),
  " ",
  "\n",
];

const CLASS_TOKENS = words(
  String.raw`a k s I z Z é ſ ı \x00 \101 \n \b - - - ^ ] [ & \\ \] \- \d \D \s \S \w \W \pL \P{Ll} [:word:] [:^lower:]`,
);

/** A few tokens of either dialect in any order, or of a class. Most such texts are invalid. */
export function randomSyntax(random: Random): string {
  const jumble = (tokens: readonly string[]) =>
    Array.from({ length: 1 + random.below(6) }, () => pickFrom(random, tokens)).join("");
  if (random.below(4) === 0) return `${pickFrom(random, ["[", "[^", "(?i)[", "(?i)[^"])}${jumble(CLASS_TOKENS)}]`;
  const text = jumble(TOKENS);
  return text + ")".repeat(Math.max(text.split("(").length - text.split(")").length, 0));
}

/** Short texts over `letters`, the empty one among them. */
export function randomTexts(random: Random, letters: string, count: number): string[] {
  const text = () => Array.from({ length: 1 + random.below(5) }, () => pickFrom(random, [...letters])).join("");
  return ["", ...Array.from({ length: count - 1 }, text)];
}
