// Finds the scripts of a page or a component. Templates of Vue and Svelte are not HTML, so only tags are told apart.
import type { Range } from "../../text/parts.js";
import type { Syntax } from "./parse.js";

/** The inside of a `<script>` element. */
export interface ScriptElement extends Range {
  readonly syntax: Syntax;
  readonly isModule: boolean;
}

const SYNTAXES: Readonly<Record<string, Syntax>> = { ts: "ts", typescript: "ts", tsx: "tsx" };
const SCRIPT_TYPE = /^(?:|module|ts|(?:text|application)\/(?:x-)?(?:(?:java|ecma|type)script|babel|jsx))$/;
/** The elements whose text holds no tags. */
const RAW_TEXT = /^(?:script|style|textarea|title)$/;

/** The scripts of a file, in order. Elements of other types, such as JSON and templates, are left out. */
export function scriptElementsOf(text: string): ScriptElement[] {
  const elements: ScriptElement[] = [];
  const opening = /<!--|<([a-z][^\s/<>]*)/gi;
  const search = (pattern: RegExp, from: number) => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  for (let found = opening.exec(text); found !== null; found = opening.exec(text)) {
    const name = found[1]?.toLowerCase();
    if (name === undefined) {
      opening.lastIndex = search(/-->/g, found.index + 2);
      continue;
    }
    const { attributes, end: start } = readAttributes(text, opening.lastIndex);
    // In a component, `<textarea />` has no end tag.
    const end =
      RAW_TEXT.test(name) && text[start - 2] !== "/" ? search(new RegExp(`</${name}[\\s/>]`, "gi"), start) : start;
    opening.lastIndex = end;
    const type = attributes.get("type") ?? "";
    if (name !== "script" || !SCRIPT_TYPE.test(type)) continue;
    const language = attributes.get("lang") ?? type.replace(/^\w+\//, "");
    const syntax = Object.hasOwn(SYNTAXES, language) ? SYNTAXES[language] : "js";
    elements.push({ start, end, syntax, isModule: type === "module" });
  }
  return elements;
}

/** A tag's attributes in lower case, and the offset after the tag. A bare `<` shows that it was a comparison, and ends it. */
function readAttributes(text: string, start: number): { attributes: Map<string, string>; end: number } {
  const attribute = /[\s/=]*(?:([^\s/=<>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s<>]*)))?|>|)/y;
  const attributes = new Map<string, string>();
  attribute.lastIndex = start;
  for (;;) {
    const [, name, double, single, bare] = attribute.exec(text) as RegExpExecArray;
    if (name === undefined) return { attributes, end: attribute.lastIndex };
    attributes.set(name.toLowerCase(), (double ?? single ?? bare ?? "").trim().toLowerCase());
  }
}

/** Tells whether the rest of a component may use a name of one script. A template may write `myRule` as `my-rule`. */
export function usedOutside(text: string, { start, end }: Range): (name: string) => boolean {
  const plain = (word: string) => word.replace(/[-$]/g, "").toLowerCase();
  const rest = `${text.slice(0, start)} ${text.slice(end)}`;
  if (/<(?:template|script)\s[^<>]*\bsrc\s*=/i.test(rest)) return () => true;
  const phrases = rest.match(/[\p{ID_Continue}$-]+/gu) ?? [];
  const words = new Set(phrases.flatMap((phrase) => [phrase, ...phrase.split("-")]).map(plain));
  return (name) => words.has(plain(name));
}
