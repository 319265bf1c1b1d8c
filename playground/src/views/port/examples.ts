/** The worked examples of the Port view. */
export const EXAMPLES = {
  "A password rule": { pattern: String.raw`^(?=.*\d)(?=.*[A-Z])\w+$` },
  "Named groups": { pattern: String.raw`^(?<year>\d{4})-(?<month>\d\d)$`, to: "python" },
  "A reserved prefix": { pattern: "^(?!aws:)[a-z:]{1,128}$" },
  "From Python": { pattern: "(?i)^(?P<key>[a-z]+)=(?P<value>.*)$", "pattern.dialect": "python", to: "js" },
};
