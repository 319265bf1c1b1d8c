/** The worked examples of the Compare view. */
export const EXAMPLES = {
  "Two email checks": {
    left: String.raw`^[\w.+-]+@[\w-]+\.[a-z]{2,}$`,
    right: String.raw`^\w+(\.\w+)*@(\w+\.)+[a-z]{2,4}$`,
    strings: "ada@example.org\nada+news@example.org\nada@mail.example.org\nada..l@example.org\nada@example",
  },
  "A safe rewrite": { left: '"(.*?)"', "left.flags": "s", right: '"([^"]*)"', strings: 'say "hi" or "bye"' },
  "Greedy or lazy": {
    left: "<(.+)>",
    "left.flags": "g",
    right: "<(.+?)>",
    "right.flags": "g",
    strings: "<b>bold</b>\n<br>",
  },
  "JavaScript and Rust": {
    left: String.raw`^\d+$`,
    right: String.raw`^\d+$`,
    "right.dialect": "rust",
    strings: "2024\n٢٠٢٤",
  },
  Passwords: {
    left: String.raw`^(?=.*\d)(?=.*[A-Z]).{8,}$`,
    right: "^[a-z0-9]{8,}$",
    strings: "Tr0ub4dor\nhunter22",
  },
};
