// The syntax of nginx's configuration: directives of words, each ending in `;` or in a block.
import { FormatError } from "../found.js";
import { type Part, readPart } from "../text/parts.js";
import { type Quoting, unescaped } from "../text/quoting.js";

/** A directive, or an entry of a `map`. Its first word is its name. */
export interface Directive {
  readonly words: readonly Part[];
  readonly block?: Directive[];
}

/** A backslash stays, but before these. That is so with and without quotes. */
const ESCAPES = { escapes: /\\["'\\trn]/g, bare: /^\\[^"'\\trn]/ };
const QUOTED: Readonly<Record<string, Quoting>> = {
  '"': { ...ESCAPES, reserved: /[\\"]/, forbidden: unescaped(/"/) },
  "'": { ...ESCAPES, reserved: /[\\']/, forbidden: unescaped(/'/) },
};
const UNQUOTED: Quoting = {
  ...ESCAPES,
  reserved: /\\/,
  forbidden: unescaped(/^["'#}]|^$|[\s;{]/),
  quoted: { quote: '"', quoting: QUOTED['"'] },
};

const SPACE = /[ \t\r\n]+|#[^\n]*/y;
/** A word without quotes may hold `}`, `#` and `${`. */
const WORD = /"[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|(?!["'])(?:[^ \t\r\n;{\\$]+|\\.|\$\{*)+/sy;
/** The brackets of a script, and the strings and comments whose brackets do not count. */
const LUA_TOKEN = /[{}]|(?:--)?\[(=*)\[.*?(?:\]\1\]|$)|--[^\n]*|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/gs;

/** The directives of a file. Throws a `FormatError` where nginx would not read it. */
export function parseDirectives(text: string): Directive[] {
  const open: Directive[][] = [[]];
  let words: Part[] = [];
  for (let at = 0; at < text.length; ) {
    const [space, character] = [matchAt(SPACE, text, at), text[at]];
    if (space) at += space.length;
    else if (character === "}") {
      if (words.length > 0 || open.length === 1) throw new FormatError('unexpected "}"', at);
      open.pop();
      at++;
    } else if (character === ";" || character === "{") {
      if (words.length === 0) throw new FormatError(`unexpected "${character}"`, at);
      const isScript = character === "{" && words[0].value.endsWith("_by_lua_block");
      const block = character === "{" && !isScript ? [] : undefined;
      open[open.length - 1].push({ words, block });
      if (block) open.push(block);
      words = [];
      at = isScript ? endOfScript(text, at) : at + 1;
    } else {
      const word = matchAt(WORD, text, at);
      if (word === undefined) throw new FormatError("a quote or an escape is not closed", at);
      const quoting = QUOTED[character];
      const margin = quoting ? 1 : 0;
      words.push(readPart(text, at + margin, at + word.length - margin, quoting ?? UNQUOTED));
      at += word.length;
      if (quoting && /[^ \t\r\n;{)]/.test(text[at] ?? "")) throw new FormatError("a space must follow a quote", at);
    }
  }
  if (words.length > 0 || open.length > 1)
    throw new FormatError('the file ends where ";" or "}" is needed', text.length);
  return open[0];
}

function matchAt(pattern: RegExp, text: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(text)?.[0];
}

/** The offset after the block of Lua that opens at an offset. */
function endOfScript(text: string, start: number): number {
  LUA_TOKEN.lastIndex = start;
  for (let depth = 0, token = LUA_TOKEN.exec(text); token; token = LUA_TOKEN.exec(text)) {
    depth += Number(token[0] === "{") - Number(token[0] === "}");
    if (depth === 0) return LUA_TOKEN.lastIndex;
  }
  throw new FormatError("a block of Lua is not closed", start);
}
