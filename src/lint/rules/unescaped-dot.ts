import { spanOf } from "../../core/span.js";
import { type Place, placesOf } from "../../pattern/places.js";
import { findDifference } from "../difference.js";
import type { LintFinding } from "../finding.js";
import type { PatternRule } from "../rule.js";
import type { Subject } from "../subject.js";
import { Mark, spellingsBeside } from "../surroundings.js";

/** The near fix escapes the dots. */
export const UNESCAPED_DOT: PatternRule = {
  description: "A dot in a host name, a file name or a version matches any character, so other names pass too.",
  advice: "Write \\. for a dot. In a string that is not raw, that takes two backslashes.",
  guessesIntent: true,
  find,
};

/** Endings that are not also common words or pieces of words. */
const DOMAINS = "com|org|net|edu|gov|io|dev|info|biz|co[.]uk";
const EXTENSIONS = [
  "[cm]?[jt]sx?|json[5c]?|vue|svelte|wasm|html?|s?css|sass|styl|mdx?|txt|xml|ya?ml|toml|ini|csv|sql|pyc?|rb|php|cpp",
  "png|jpe?g|gif|svg|webp|avif|ico|pdf|docx?|xlsx?|zip|gz|tgz|jar|exe|dll|mp[34]|woff2?|ttf",
].join("|");
/** These are extensions only where the text ends after them. */
const FINAL_EXTENSIONS = "go|rs|sh|so|map|log|lock|less|java|class|node|env|conf|tar|bak|tmp";

const DOT = `[.${Mark.dot}]`;
const LABEL = `[a-z\\d\\-${Mark.word}${Mark.number}]`;
const DIGIT = `[\\d${Mark.number}]`;
const NAME_END = `(?![a-z\\d_${Mark.word}${Mark.number}])`;

const NUMBER = "a version or a number";

/** What a dot stands in, by what is spelled before and after it. */
const KINDS = [
  ["a host name", `${LABEL}$`, `^(?:${LABEL}+${DOT})*(?:${DOMAINS})${NAME_END}`],
  ["a host name", "www$", `^${LABEL}`],
  ["a file name", "[^ ]$", `^(?:(?:d|min|test|spec|module|config)${DOT})?(?:${EXTENSIONS})${NAME_END}`],
  ["a file name", "", `^(?:(?:d|min|test|spec|module)${DOT})?(?:${EXTENSIONS}|${FINAL_EXTENSIONS})${Mark.edge}`],
  // Between two-digit fields, as in a date, a dot often stands for any separator.
  [NUMBER, `(?<!${Mark.number})${DIGIT}$`, `^${DIGIT}(?!${Mark.number})`],
].map(([name, before, after]) => ({ name, before: new RegExp(before), after: new RegExp(after) }));

/** Each dot costs a look at its surroundings, and a pattern with more than this many uses them as wildcards. */
const MAX_DOTS = 200;

function* find(subject: Subject): Generator<LintFinding> {
  const { source, flags, escape: escaping, runs = [] } = subject.pattern;
  if (!source.includes(".") || (escaping?.isExpectation && runs.length === 0)) return;
  const places = placesOf(subject.tree.written)
    .filter(({ node }) => node.kind === "chars" && node.notation?.form === "dot")
    .slice(0, MAX_DOTS);
  const kinds = places.map(kindAround);
  const suspects = places.flatMap((place, index) => {
    const kind = kinds[index] ?? (kinds.includes(NUMBER) && isAtEdgeOfNumber(place) ? NUMBER : undefined);
    return kind === undefined ? [] : [{ kind, at: place.node.start }];
  });
  if (suspects.length === 0) return;
  const meant = suspects.reduceRight((text, { at }) => `${text.slice(0, at)}\\${text.slice(at)}`, source);
  const difference = findDifference(subject, meant);
  if (difference === undefined) return;
  const [{ kind }] = suspects;
  const dots = suspects.length === 1 ? `The dot in ${kind} matches` : `The dots in ${kind} match`;
  yield {
    rule: "unescaped-dot",
    message: `${dots} any character, so the pattern ${difference.effect}.`,
    spans: suspects.map(({ at }) => spanOf(source, at, at + 1)),
    example: difference.text,
    nearFix: { source: meant, flags, text: difference.text },
  };
}

function kindAround(place: Place): string | undefined {
  const outer = place.parent?.node;
  if (outer?.kind === "repeat" && outer.max > 1) return undefined;
  const [before, after] = [spellingsBeside(place, "before"), spellingsBeside(place, "after")];
  // `\d+.?\d*` is a number, but in `foo.?js` the dot is any separator or none.
  const kinds = outer?.kind === "repeat" ? KINDS.slice(-1) : KINDS;
  return kinds.find(
    (kind) => before.some((text) => kind.before.test(text)) && after.some((text) => kind.after.test(text)),
  )?.name;
}

/** Whether a dot ends an alternative after digits, or starts one before them. Without other signs, `\d+.` may be `5%`. */
function isAtEdgeOfNumber(place: Place): boolean {
  const { parent, index } = place;
  if (parent?.node.kind !== "sequence" || parent.parent?.node.kind !== "choice") return false;
  if (index === 0) return spellingsBeside(place, "after").some((text) => text.startsWith(Mark.number));
  const isLast = index === parent.node.items.length - 1;
  return isLast && spellingsBeside(place, "before").some((text) => text.endsWith(Mark.number));
}
