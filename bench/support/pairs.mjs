// Pairs of real patterns that both reglang and refa can compare.
import { seededDraws } from "./measure.mjs";

/** With code points, refa takes a lone high surrogate and a lone low one for two characters, which no string has. */
const maySplitPair = ({ source, flags }) => /[uv]/.test(flags) && /\\ud[89ab]|[\ud800-\udbff]/i.test(source);

/** The pattern with one character dropped, changed or given a quantifier. */
function smallEditOf({ source, flags }, isUsable, draw) {
  for (let attempt = 0; attempt < 20; attempt++) {
    const at = draw(source.length);
    const replacement = ["", "x", `${source[at]}?`, `${source[at]}+`][draw(4)];
    const edited = { source: source.slice(0, at) + replacement + source.slice(at + 1), flags };
    if (edited.source !== source && !maySplitPair(edited) && isUsable(edited)) return edited;
  }
  return { source: `${source}x`, flags };
}

/** Each of `chosen` with a random one of `patterns`, and each with an edit of itself that `isUsable`. */
export function pairsOf(chosen, patterns, isUsable, refa) {
  const draw = seededDraws(1);
  // refa compares only patterns over one alphabet.
  const alphabets = new Map(patterns.map((pattern) => [pattern, refa.parse(pattern).maxCharacter]));
  const partnerOf = (pattern) => {
    const candidates = patterns.filter((other) => alphabets.get(other) === alphabets.get(pattern));
    return candidates[draw(candidates.length)];
  };
  return {
    unrelated: chosen.map((pattern) => [pattern, partnerOf(pattern)]),
    edited: chosen.map((pattern) => [pattern, smallEditOf(pattern, isUsable, draw)]),
  };
}
