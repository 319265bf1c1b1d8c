// What the matching benchmarks share.
import { RE2JS } from "re2js";
import { seededDraws } from "./measure.mjs";

export const MEGABYTE = 2 ** 20;
const WORDS =
  "the of a request build value server window linux mobile version user time and to in is for page data cache".split(
    " ",
  );

/** Lines of prose, and lines as a web server logs them. */
export function texts() {
  const draw = seededDraws(2);
  const word = () => WORDS[draw(WORDS.length)];
  const sentence = () =>
    `${word().replace(/^./, (first) => first.toUpperCase())} ${Array.from({ length: 4 + draw(12) }, word).join(" ")}.\n`;
  const logLine = () =>
    `10.${draw(256)}.${draw(256)}.${draw(256)} "GET /${word()}/${word()}?id=${draw(1e5)} HTTP/1.1" ${200 + draw(4)} "Mozilla/5.0 (X11; Linux x86_64) Gecko/2010 Firefox/${draw(130)}.0"\n`;
  return [sentence, logLine].map((line) =>
    Array.from({ length: MEGABYTE / 20 }, line)
      .join("")
      .slice(0, MEGABYTE),
  );
}

/** A JavaScript pattern as re2js runs it. */
export function compileWithRe2({ source, flags }) {
  const bits = { i: RE2JS.CASE_INSENSITIVE, m: RE2JS.MULTILINE, s: RE2JS.DOTALL };
  return RE2JS.compile(
    RE2JS.translateRegExp(source),
    [...flags].reduce((all, flag) => all | bits[flag], 0),
  );
}
