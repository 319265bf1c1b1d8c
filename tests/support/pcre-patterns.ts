// Random patterns that use what PCRE2 adds to the common syntax.
import type { Random } from "../../src/core/random.js";

const words = (text: TemplateStringsArray) => text.raw[0].trim().split(/\s+/);
const QUANTIFIERS = words`* + ? *? +? ?? *+ ++ ?+ {2} {0,2} {1,3} {1,2}? {2,} {0,2}+`;
const ATOMS = words`a b a b a b . [ab] [^a] \R \n`;
const MARKS = words`^ $ \b \K \G \z (?m:^) (?m:$) (*F)`;
const VERBS = words`(*SKIP) (*PRUNE) (*COMMIT) (*ACCEPT) (*SKIP)(*F)`;
const REFERENCES = words`\1 \2 \g{-1} (?1) (?2) (?1) (?R)`;
const OPENINGS = words`( ( ( (?: (?: (?> (?| (?= (?!`;
const CONDITIONS = words`(1) (2) (R) (R1) (?=a) (?!(b)) (?<=a)`;
const LOOKBEHINDS = words`a (a|b) a|bb (.){2} (?1) (a)\g{-1} (?(1)a|b)`;

const SYNTAX = words`
  ( ( ) ) ) [ [ ] ] [^ - - ^ $ | * + ? { } {2} {1,} {,2} {2,1} \ \Q \E \\ a b A é 1 8 , . : # ' < > & = !
  (? (?: (?| (?> (?= (?<= (?<! (?<n> (?P<m> (?'n' (?P=n) (?&n) (?P>m) (?1) (?-1) (?+1) (?# (?i) (?x) (?xx) (?-x) (?^) (?J) (?n) (?U)
  (?( (?(1) (?(n) (?(<n>) (?(R) (?(DEFINE) (?(?=a) (?C) (?C1) (* (*F) (*:m) (*pla: (*nlb: (*atomic:
  \1 \2 \10 \01 \101 \8 \g \g1 \g{1} \g<1> \g{n} \k<n> \k{m} \k \x \x41 \x{e9} \x{ \o{101} \cA \c \e \b \B \A \Z
  \d \W \s \h \H \v \N \R \X \K \pL \p{Lu} \P{^Ll} \p{Latin} \p \y [:alpha:] [:^upper:] [:x:] [[:<:]] [[:>:]] [.a.]
`;

const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.below(items.length)];

/** A small pattern over `a` and `b`, most often valid, in which order, groups, calls and verbs matter. */
export function randomPcrePattern(random: Random): string {
  const quantified = (text: string) => text + (random.below(3) === 0 ? pick(random, QUANTIFIERS) : "");
  const branch = (depth: number): string => Array.from({ length: random.below(4) || 1 }, () => piece(depth)).join("");
  const branches = (depth: number) => branch(depth) + pick(random, ["", "", "|", `|${branch(depth)}`]);
  const piece = (depth: number): string => {
    const roll = random.below(depth === 0 ? 12 : 22);
    if (roll < 8) return quantified(pick(random, ATOMS));
    if (roll < 9) return pick(random, MARKS);
    if (roll < 10) return pick(random, random.below(2) ? VERBS : ATOMS);
    if (roll < 12) return quantified(pick(random, REFERENCES));
    if (roll < 13) return `(?<${pick(random, ["=", "!"])}${pick(random, LOOKBEHINDS)})`;
    if (roll < 15) return quantified(`(?${pick(random, CONDITIONS)}${branches(depth - 1)})`);
    return quantified(`${pick(random, OPENINGS)}${branches(depth - 1)})`);
  };
  const group = quantified(`(${branches(1)})`);
  return random.below(2) ? group + branch(1) : branch(1) + group;
}

/** A few tokens in a row, which are most often no valid pattern. */
export function randomPcreSyntax(random: Random): string {
  const tokens = Array.from({ length: 1 + random.below(6) }, () => (random.below(15) ? pick(random, SYNTAX) : " "));
  const text = tokens.join("");
  const unclosed = text.split("(").length - text.split(")").length;
  return pick(random, [text, `[${text}]`, `(?<n>a)${text}`, text]) + ")".repeat(Math.max(unclosed, 0));
}
