import type { Simplification } from "../dialect.js";
import type { PatternText } from "../writing/pattern-writer.js";

/** Without `u` a count is of code units, which no other dialect can say briefly. */
export const JS_SIMPLIFICATIONS: readonly Simplification[] = [
  {
    advice: (edited) => `${ifUnicode(edited)}, the u flag`,
    apply: ({ source, flags }) => ({ source, flags: `${flags}u` }),
  },
  {
    advice: (edited) => `${ifUnicode(edited)}, the u flag without the needless backslashes that it forbids`,
    apply: ({ source, flags }) => ({ source: withoutNeedlessEscapes(source), flags: `${flags}u` }),
  },
];

/** The `u` flag changes what is counted, and with `i` which letters are cases of each other. */
function ifUnicode(edited: readonly PatternText[]): string {
  const folding = edited.some(({ flags }) => flags.includes("i"))
    ? ", and case may follow Unicode, where ſ is an s"
    : "";
  return `if characters are meant to be counted, and not UTF-16 code units${folding}`;
}

/** Punctuation that has no meaning loses its backslash. A hyphen has one in a class. */
function withoutNeedlessEscapes(source: string): string {
  const bare = (text: string): string => (/^\\[ !"#%&',:;<=>@_`~]$/.test(text) ? text[1] : text);
  return source.replace(/\[(?:\\.|[^\\\]])*\]|\\./gs, (text) => (text === "\\-" ? "-" : text.replace(/\\./gs, bare)));
}
