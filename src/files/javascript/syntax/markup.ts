// Finds the scripts of a page or a component. Templates of Vue and Svelte are not HTML, so only tags are told apart.
import type { Range } from "../../text/parts.js";
import type { Syntax } from "./parse.js";

/** An opening tag. Its range is that of the raw text which follows it, as in a `<script>`. */
export interface Tag extends Range {
  readonly name: string;
  /** Where each value stands, without its quotes, by the attribute's name in lower case. */
  readonly attributes: ReadonlyMap<string, Range>;
}

/** The inside of a `<script>` element. */
export interface ScriptElement extends Range {
  readonly syntax: Syntax;
  readonly isModule: boolean;
}

const SYNTAXES: Readonly<Record<string, Syntax>> = { ts: "ts", typescript: "ts", tsx: "tsx" };
const SCRIPT_TYPE = /^(?:|module|ts|(?:text|application)\/(?:x-)?(?:(?:java|ecma|type)script|babel|jsx))$/;
/** The elements whose text holds no tags. */
const RAW_TEXT = /^(?:script|style|textarea|title)$/;

/** The opening tags of a file, in order. */
export function tagsOf(text: string): Tag[] {
  const tags: Tag[] = [];
  const opening = /<!--|<([a-z][^\s/<>]*)/gi;
  const search = (pattern: RegExp, from: number) => {
    pattern.lastIndex = from;
    return pattern.exec(text)?.index ?? text.length;
  };
  for (let found = opening.exec(text); found !== null; found = opening.exec(text)) {
    if (found[1] === undefined) {
      opening.lastIndex = search(/-->/g, found.index + 2);
      continue;
    }
    const name = found[1].toLowerCase();
    const { attributes, end: start } = readAttributes(text, opening.lastIndex);
    // In a component, `<textarea />` has no end tag.
    const end =
      RAW_TEXT.test(name) && text[start - 2] !== "/" ? search(new RegExp(`</${name}[\\s/>]`, "gi"), start) : start;
    opening.lastIndex = end;
    tags.push({ name: found[1], attributes, start, end });
  }
  return tags;
}

/** The scripts among some tags. Elements of other types, such as JSON and templates, are left out. */
export function scriptElementsOf(text: string, tags: readonly Tag[]): ScriptElement[] {
  return tags.flatMap(({ name, attributes, start, end }) => {
    const attribute = (key: string) => {
      const value = attributes.get(key);
      return value && text.slice(value.start, value.end).trim().toLowerCase();
    };
    const type = attribute("type") ?? "";
    if (name.toLowerCase() !== "script" || !SCRIPT_TYPE.test(type)) return [];
    const language = attribute("lang") ?? type.replace(/^\w+\//, "");
    const syntax = Object.hasOwn(SYNTAXES, language) ? SYNTAXES[language] : "js";
    return { start, end, syntax, isModule: type === "module" };
  });
}

/** A tag's attributes, and the offset after the tag. A bare `<` shows that it was a comparison, and ends it. */
function readAttributes(text: string, start: number): { attributes: Map<string, Range>; end: number } {
  const attribute = /[\s/=]*(?:([^\s/=<>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s<>]*)))?|>|)/y;
  const attributes = new Map<string, Range>();
  attribute.lastIndex = start;
  for (;;) {
    const [, name, double, single, bare = ""] = attribute.exec(text) as RegExpExecArray;
    if (name === undefined) return { attributes, end: attribute.lastIndex };
    const quoted = double ?? single;
    const end = attribute.lastIndex - (quoted === undefined ? 0 : 1);
    attributes.set(name.toLowerCase(), { start: end - (quoted ?? bare).length, end });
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
