// The sets that have names: shorthands, POSIX classes and properties, by Unicode 14.0, and by 16.0 for newer characters.
import { NO_CHARACTERS, SCALAR_VALUES } from "../../core/characters.js";
import { IntervalSet } from "../../core/interval-set.js";
import { remember } from "../../core/remember.js";
import { type AsciiClassName, asciiClass, foldAsciiCase } from "../../syntax/ascii-classes.js";
import { CaseTable } from "../../unicode/case-table.js";
import { CASE_FOLDING_14 } from "../../unicode/tables/case-folding-14.js";
import { BOOLEAN_14, CATEGORY_14, SCRIPT_14, SCRIPT_EXTENSIONS_14 } from "../../unicode/tables/properties-14.js";
import type { PcreFlags } from "./flags.js";

const BYTES = /* @__PURE__ */ IntervalSet.range(0, 0xff);
/** `\h` */
export const HORIZONTAL_SPACE: IntervalSet = /* @__PURE__ */ new IntervalSet([
  0x09, 0x0a, 0x20, 0x21, 0xa0, 0xa1, 0x1680, 0x1681, 0x180e, 0x180f, 0x2000, 0x200b, 0x202f, 0x2030, 0x205f, 0x2060,
  0x3000, 0x3001,
]);
/** `\v` */
export const VERTICAL_SPACE: IntervalSet = /* @__PURE__ */ new IntervalSet([0x0a, 0x0e, 0x85, 0x86, 0x2028, 0x202a]);

const CASES = /* @__PURE__ */ new CaseTable(CASE_FOLDING_14);
/** The Boolean properties of Unicode that PCRE2 lacks, by all their names. */
const LACKING = /^(?:hyphen|idcompat|idsu|mcm|modifier|o(?:ther|alpha|di|grext|id[cs]|lower|math|upper))/;

const categories = (...names: string[]) =>
  IntervalSet.unionAll(names.map((name) => CATEGORY_14.get(name) as IntervalSet));
const graphic = () =>
  categories("L", "M", "N", "P", "S", "Cf").subtract(IntervalSet.of(0x61c, 0x180e, 0x2066, 0x2067, 0x2068, 0x2069));

/** The POSIX classes that change under Unicode's properties. */
const UNICODE_CLASSES: Readonly<Partial<Record<AsciiClassName, () => IntervalSet>>> = {
  alnum: () => categories("L", "N"),
  alpha: () => categories("L"),
  blank: () => HORIZONTAL_SPACE,
  cntrl: () => categories("Cc"),
  digit: () => categories("Nd"),
  graph: graphic,
  lower: () => categories("Ll"),
  print: () => IntervalSet.unionAll([graphic(), categories("Zs"), IntervalSet.of(0x180e)]),
  punct: () => categories("P").union(asciiClass("punct")),
  space: () => IntervalSet.unionAll([categories("Z"), HORIZONTAL_SPACE, VERTICAL_SPACE]),
  upper: () => categories("Lu"),
  word: () => categories("L", "N").union(IntervalSet.of(0x5f)),
};
const unicodeClasses = /* @__PURE__ */ new Map<AsciiClassName, IntervalSet>();

/** The properties that only PCRE2 has, or that Unicode's tables leave out. */
const OWN_PROPERTIES: Readonly<Record<string, () => IntervalSet>> = {
  any: () => SCALAR_VALUES,
  ascii: () => asciiClass("ascii"),
  cs: () => NO_CHARACTERS,
  "l&": () => categories("LC"),
  xan: () => posixClass("alnum", true),
  xps: () => posixClass("space", true),
  xsp: () => posixClass("space", true),
  xuc: () => SCALAR_VALUES.subtract(IntervalSet.range(0, 0x9f)).union(IntervalSet.of(0x24, 0x40, 0x60)),
  xwd: () => posixClass("word", true),
};

/** The characters that a text can have. Each byte is written as the character of that number. */
export function alphabetOf({ utf }: Pick<PcreFlags, "utf">): IntervalSet {
  return utf ? SCALAR_VALUES : BYTES;
}

/** The set of `[:name:]`. Those of `\d`, `\s` and `\w` are among them. */
export function posixClass(name: AsciiClassName, ucp: boolean): IntervalSet {
  const build = ucp && UNICODE_CLASSES[name];
  return build ? remember(unicodeClasses, name, build) : asciiClass(name);
}

/** The characters that match some member of a set when case is ignored. */
export function foldCase(set: IntervalSet, { utf, ucp }: Pick<PcreFlags, "utf" | "ucp">): IntervalSet {
  return utf || ucp ? CASES.close(set) : foldAsciiCase(set);
}

/** A property's name as PCRE2 compares it. */
export function propertyKeyOf(name: string): string {
  return name.replace(/[\t-\r _-]/g, "").replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

/** The set of `\p{key}`, or `undefined` if there is none. A script's bare name stands for its extensions too. */
export function pcreProperty(key: string): IntervalSet | undefined {
  const [, kind, name] = /^(?:(sc|script|scx|scriptextensions)[:=])?(.*)$/s.exec(key) as RegExpExecArray;
  const script = name === "unknown" || name === "zzzz" ? categories("Cn", "Co") : SCRIPT_14.getLoosely(name);
  if (kind === "sc" || kind === "script") return script;
  if (script || kind) return script?.union(SCRIPT_EXTENSIONS_14.getLoosely(name) ?? NO_CHARACTERS);
  if (Object.hasOwn(OWN_PROPERTIES, name)) return OWN_PROPERTIES[name]();
  const category = name.length <= 2 ? CATEGORY_14.getLoosely(name) : undefined;
  return category ?? (LACKING.test(name) ? undefined : BOOLEAN_14.getLoosely(name));
}
