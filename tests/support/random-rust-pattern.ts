import fc from "fast-check";

const oneOf = (words: string) => fc.constantFrom(...words.split(" "));
const joined = (part: fc.Arbitrary<string>, minLength: number, maxLength: number, separator = "") =>
  fc.array(part, { minLength, maxLength }).map((parts) => parts.join(separator));
const inRow = (...parts: fc.Arbitrary<string>[]) => fc.tuple(...parts).map((texts) => texts.join(""));

const LITERALS = String.raw`a a b b ab k K s é ſ ☃ 😀 0 _ \n \r \. \- \x41 \xE9 \x{e9} \u00C9 \U{1F600}`;
const LOOKS = String.raw`^ $ \A \z \b \B \< \> \b{start} \b{end} \b{start-half} \b{end-half}`;
const NAMED_CLASSES = String.raw`\d \D \s \S \p{Greek} \P{Nd} \p{gc!=Lt} \p{sc:Runic}`;
const FLAGS = "i m s R U -u u -i mR i-u x";

const classItem = oneOf(String.raw`a b k é ☃ a-c b-z A-Z α-ω \x00-\x7F \n \] [:alpha:] [:^digit:] ${NAMED_CLASSES}`);

const { alternation } = fc.letrec<Record<"alternation" | "item" | "atom" | "bracketed" | "union", string>>((tie) => ({
  union: joined(
    fc.oneof({ maxDepth: 2 }, { weight: 5, arbitrary: classItem }, { weight: 1, arbitrary: tie("bracketed") }),
    1,
    3,
  ),
  bracketed: inRow(oneOf("[ [ [^"), tie("union"), joined(inRow(oneOf("&& -- ~~"), tie("union")), 0, 1), oneOf("]")),
  atom: fc.oneof(
    { maxDepth: 3, depthSize: "max" },
    { weight: 8, arbitrary: oneOf(LITERALS) },
    { weight: 2, arbitrary: oneOf(LOOKS) },
    { weight: 2, arbitrary: oneOf(`. . [ab] [ab] [a&&b] ${NAMED_CLASSES}`) },
    { weight: 1, arbitrary: tie("bracketed") },
    { weight: 3, arbitrary: inRow(oneOf("( (?: (?:"), tie("alternation"), oneOf(")")) },
    { weight: 2, arbitrary: inRow(oneOf("(?"), oneOf(FLAGS), oneOf(":"), tie("alternation"), oneOf(")")) },
  ),
  item: fc.oneof(
    { weight: 12, arbitrary: tie("atom") },
    { weight: 4, arbitrary: inRow(tie("atom"), oneOf("? * + ?? *? +? {0} {1} {2} {2}? {2,} {0,2} {1,3}?")) },
    { weight: 1, arbitrary: inRow(oneOf("(?"), oneOf(FLAGS), oneOf(")")) },
  ),
  alternation: joined(joined(tie("item"), 0, 3), 1, 3, "|"),
}));

/** Well-formed Rust patterns. Some of them fail to translate, as `(?-u:.)` does. */
export const rustPattern: fc.Arbitrary<string> = alternation;

const FRAGMENTS = String.raw`( ( ) ) (? (?: (?x) (?-u) (?i) (?P< (?< (?<n> > = ! : [ [ [^ ] ] [: :] alpha - - -- & && ~ ~~ ^ $ . | ? * + { { } } , 0 1 8 99999999999 \ \ \x \u \U \p \P \b \b{ \d \B start end-half Greek sc L D800 fF a a i x u é 😀 # #`;
const fragment = fc.oneof(
  { weight: 9, arbitrary: oneOf(FRAGMENTS) },
  { weight: 1, arbitrary: fc.constantFrom(" ", " ", "\n", "\u2003") },
);

/** Runs of pieces of Rust's syntax, most of them malformed. Half are under flag `x`. */
export const rustGarbage: fc.Arbitrary<string> = inRow(fc.constantFrom("", "(?x)"), joined(fragment, 1, 10));

/** Short texts of the characters that `rustPattern` tells apart. */
export const rustText: fc.Arbitrary<string> = joined(fc.constantFrom(..."aaabbkKsAéÉſ\u212a☃😀0_ .-\n\rβ"), 0, 5);
