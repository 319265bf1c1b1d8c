// Whether the real engines find a pattern in a text, and what checks mean.
import { RE2JS } from "re2js";
import { RRegex } from "rregex";
import { fromJs, Language } from "../../src/index.js";

/** Each engine's verdicts on some texts, which hold no lone surrogate. */
export const VERDICTS = {
  js(source: string, texts: readonly string[]): boolean[] {
    const regex = new RegExp(source, "u");
    return texts.map((text) => regex.test(text));
  },
  go(source: string, texts: readonly string[]): boolean[] {
    const regex = RE2JS.compile(source);
    return texts.map((text) => regex.matcher(text).find());
  },
  rust(source: string, texts: readonly string[]): boolean[] {
    const regex = new RRegex(source);
    const verdicts = texts.map((text) => regex.isMatch(text));
    regex.free();
    return verdicts;
  },
};

/** Which of the texts pass the checks in an engine. */
export function passIn(engine, { minLength = 0, maxLength = Infinity, match, reject }, texts): boolean[] {
  const [musts, mustNots] = [match, reject].map((sources) => sources.map((source) => VERDICTS[engine](source, texts)));
  return texts.map((text, index) => {
    const { length } = [...text];
    const isFound = (verdicts) => verdicts[index];
    return length >= minLength && length <= maxLength && musts.every(isFound) && !mustNots.some(isFound);
  });
}

/** The strings that pass the checks, with their patterns read as Go's or Rust's. */
export function languageOfChecks(dialect, { minLength = 0, maxLength = Infinity, match, reject }): Language {
  const read = (source) => Language.from({ dialect, source });
  const allowed = read("").and(...match.map(read), fromJs("").withLength(minLength, maxLength));
  return reject.reduce((rest, source) => rest.minus(read(source)), allowed);
}
