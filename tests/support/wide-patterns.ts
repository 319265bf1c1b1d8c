// Random patterns over "a", "b" and " " whose groups can hold any number of texts.
import type { Random } from "../../src/core/random.js";

const words = (text: string) => text.split(" ");

/** A pattern, and the same with one of its parts drawn again. */
export function wideEdit(random: Random, dialect: "js" | "python") {
  const pick = (items: string) => words(items)[random.below(words(items).length)];
  const plain = () =>
    pick(String.raw`a b \s . a* b+ .*? a? (?:a|ab) (b)? (a|b)* \b $ (?=a) (?!b) (?<=a) [ab]{2} (?:) \s*`);
  const group = () =>
    pick(
      String.raw`(\w+) (.+?) (a*) (\S*) (.) (\S) (\w+\b) (a+|b+) (\w+)? (?:(\w+)\s)+ (?:(a+)|b)+ (?=(\w+)) (?=(.*?)b) (?:(.)|\s\s)` +
        (dialect === "js" ? String.raw` (?<=(\w+))` : String.raw` (\w++) (?>(a*|b))`),
    );
  const reference = () =>
    pick(
      String.raw`\1 \1 \1 \1+ \1? \1* (?!\1) (?=\1) (?:\1|b) (?:(?!\1).)* (?:\s\1)* (?!.*\1) (?!(?!\1))` +
        (dialect === "js" ? String.raw` (?<=\1.) (?<!\1)` : String.raw` (?(1)\1|a) (?>\1|a) \1*+`),
    );
  const makers = [
    () => pick("^ ^ \\b (?:) a?"),
    group,
    plain,
    reference,
    plain,
    () => (random.below(3) ? pick("$ (?:)") : reference()),
  ];
  const parts = makers.map((make) => make());
  const negated = random.below(8) === 0;
  const join = (each: readonly string[]) => (negated ? `^(?!${each.join("")}).*b` : each.join(""));
  const at = random.below(parts.length);
  return [join(parts), join(parts.with(at, makers[at]()))];
}
