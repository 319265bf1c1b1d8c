import { DIALECTS, dialectNamed, LITERAL_DIALECT } from "../dialects/registry.js";

/** A body between two copies of a delimiter that PHP, Perl or Ruby programs favour, and then their modifiers. */
const DELIMITED = /^([/#~%!@|;`])((?:\\.|(?!\1)[^\\])+)\1([ADJSUXgimnsux]*)$/s;

/** Why a text looks like a pattern with its delimiters and modifiers, such as `#a+#i`, as a clause. */
export function findDelimiters(text: string): string | undefined {
  const [, delimiter, body, modifiers] = DELIMITED.exec(text) ?? [];
  // `#tag#` and `|a|` are more likely to be just what they say.
  if (
    body === undefined ||
    (delimiter === "/" && modifiers === "") ||
    (modifiers === "" && (delimiter === "|" || !/[$(*+?[\\^]/.test(body)))
  )
    return undefined;
  const owner = DIALECTS.find((name) => name !== LITERAL_DIALECT && dialectNamed(name).literal?.split(text));
  const { title, flags } = dialectNamed(LITERAL_DIALECT);
  const stray = [...modifiers].find((modifier) => !flags.includes(modifier));
  const fault = delimiter === "/" && stray ? `has no flag ${stray}` : `has no literal in ${delimiter}…${delimiter}`;
  const advice = owner
    ? `if it is for ${dialectNamed(owner).title}, give the dialect option ${owner}`
    : "if it is for PHP or Perl, leave out the delimiters and write the modifiers inside, as in (?i)";
  return `${title} ${fault}; ${advice}`;
}
