/**
 * The syntax that only some dialects have. Each dialect's definition lists its own. A `shape` is sticky, matches from the
 * construct's first character, and takes linear time on any text. The first that fits a fault is the one that is named.
 */
export const CONSTRUCTS = {
  lookaround: { shape: /\(\?<?[=!]/y, what: "a lookaround" },
  atomicGroup: { shape: /\(\?>/y, what: "an atomic group" },
  conditional: { shape: /\(\?\(/y, what: "a conditional" },
  comment: { shape: /\(\?#/y, what: "a comment in (?#…)" },
  referenceWithP: { shape: /\(\?P=/y, what: "(?P=name)" },
  namedGroupWithP: { shape: /\(\?P</y, what: "(?P<name>…)" },
  namedGroup: { shape: /\(\?<\w/y, what: "(?<name>…)" },
  flagA: { shape: /\(\?[aimsuxRU-]{0,7}a[aimsuxRU-]{0,7}[:)]/y, what: "the flag a" },
  flagR: { shape: /\(\?[aimsuxRU-]{0,7}R[aimsuxRU-]{0,7}[:)]/y, what: "the flag R" },
  flagU: { shape: /\(\?[aimsuxRU-]{0,7}U[aimsuxRU-]{0,7}[:)]/y, what: "the flag U" },
  flagX: { shape: /\(\?[aimsuxRU-]{0,7}x[aimsuxRU-]{0,7}[:)]/y, what: "the flag x" },
  unicodeOff: { shape: /\(\?[imsxRU]{0,6}-[imsxRU]{0,6}u[imsxRU]{0,6}[:)]/y, what: "(?-u)" },
  flagOff: { shape: /\(\?[ims]*-[ims]+\)/y, what: "turning a flag off for the rest of a group" },
  flagGroup: { shape: /\(\?[ims]+\)/y, what: "a group that only sets flags" },
  possessive: { shape: /[*+?}]\+/y, what: "a possessive repeat" },
  emptyMinimum: { shape: /\{,\d+\}/y, what: "{,n}" },
  octalEscape: { shape: /\\(?:0[0-7]?|[0-3][0-7]{2})/y, what: "an octal escape" },
  // Not where the end of a class comes next.
  backreference: { shape: /\\[1-9](?![^[]*\])/y, what: "a backreference" },
  namedReference: { shape: /\\k</y, what: "\\k<name>" },
  quoting: { shape: /\\[QE]/y, what: "quoting with \\Q…\\E" },
  textStart: { shape: /\\A/y, what: "\\A" },
  upperTextEnd: { shape: /\\Z/y, what: "\\Z" },
  lowerTextEnd: { shape: /\\z/y, what: "\\z" },
  characterName: { shape: /\\N\{/y, what: "a character's name in \\N{…}" },
  propertyValue: { shape: /\\[pP]\{\w+=/y, what: "\\p{name=value}" },
  negatedProperty: { shape: /\\[pP]\{\^/y, what: "\\p{^…}" },
  property: { shape: /\\[pP]\{/y, what: "a Unicode property" },
  bareProperty: { shape: /\\[pP][A-Z]/y, what: "\\p without braces" },
  bracedHex: { shape: /\\x\{/y, what: "\\x{…}" },
  bracedUnicode: { shape: /\\u\{/y, what: "\\u{…}" },
  shortUnicode: { shape: /\\u[\dA-Fa-f]{4}/y, what: "\\uXXXX" },
  longUnicode: { shape: /\\U[\dA-Fa-f]{8}/y, what: "\\UXXXXXXXX" },
  controlEscape: { shape: /\\c[A-Za-z]/y, what: "a control escape" },
} as const;

/** The name of one. */
export type ConstructName = keyof typeof CONSTRUCTS;
