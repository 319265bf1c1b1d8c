/** The worked examples of the Explore view. */
export const EXAMPLES = {
  "Time of day": { pattern: String.raw`^(?<hour>[01]\d|2[0-3]):[0-5]\d$` },
  "JSON number": {
    pattern: String.raw`-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?`,
    "pattern.dialect": "rust",
    "pattern.whole": "1",
  },
  "A slow pattern": { pattern: String.raw`^(?:\d+)*px$` },
  "A dead alternative": { pattern: "^(?:in|int|let)" },
  Lookarounds: { pattern: "^(?!.*--)[a-z][a-z-]*(?<!-)$" },
  "A complement": {
    pattern: '(re.inter (re.+ (re.range "a" "c"))\n  (re.comp (re.++ re.all (str.to_re "abc") re.all)))',
    "pattern.dialect": "smt",
  },
};
