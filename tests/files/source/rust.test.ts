import { expect, test } from "vitest";
import { foundIn, foundInProject } from "../../support/files.js";

const find = (body: string, items = "") => foundIn("rust", `${items}\nfn main() { ${body}; }`);

test.each([
  ['Regex::new(r##"a"#b"##); regex::Regex::new("\\\\d\\u{e9}\\\n   x")', ['a"#b', "\\déx"]],
  ['const A: &str = "a"; Regex::new(&A); Regex::new(concat!("b", r"c",))', ["a", "bc"]],
  ['lazy_static! { static ref R: Regex = Regex::new(concat!("a", "b")).unwrap(); }', ["ab"]],
  ['RegexBuilder::new("a").case_insensitive(true).size_limit(1 << 9)\n.multi_line(false).build()', ["(?i)a"]],
  ['let a = "a"; let a = format!("{a}{}{{{n}}}", regex::escape("."), n = 2); Regex::new(a.as_str())', ["a\\.{2}"]],
  ['Regex::new(&["a", "b"].join("|")); for p in ["c", "d"].iter() { Regex::new(p); }', ["a|b", "c", "d"]],
  ['use regex::{regex, Regex as R}; regex!("a"); R::new("b"); regex::Regex::new("c")', ["a", "b", "c"]],
  ['macro_rules! re { ($p:literal $(,)?) => {{ CELL.get_or_init(|| Regex::new($p).unwrap()) }}; } re!("a")', ["a"]],
  ['fn re(p: &str) -> Regex { Regex::new(p).unwrap() } assert!(re("a").is_match(t))', ["a"]],
  ['table! { a => regex::Regex::new("a"), b => [regex!("b")] }', ["a", "b"]],
  ['let Some(a) = b else { return }; if let Ok(c) = Regex::new("a") && d {}', ["a"]],
  ['Regex::from_str("a"); regex::Regex::try_from("b"); "c".parse::<Regex>(); "1".parse::<u8>()', ["a", "b", "c"]],
  ['use regex::Regex; let r: Regex = "a".parse().unwrap(); let n: u8 = "1".parse()?', ["a"]],
  ['type R = regex::Regex; R::new("a")', ["a"]],
  ['struct Regex; Regex::new("a"); "b".parse::<Regex>()', []],
  ['use lazy_regex::*; regex_is_match!("a", t); regex_replace_all!("b", t, "")', ["a", "b"]],
  ['f(str![[""]]); Regex::new("a")', ["a"]],
  ['MyRegex::new("a"); // Regex::new("b")\n', []],
])("finds in %j", async (body, patterns) => {
  expect(await find(body)).toMatchObject({ patterns, dynamic: 0, syntaxError: undefined });
});

test.each([
  ['Regex::new(&format!("{}", a))', ""],
  ['let mut a = "a"; Regex::new(a)', ""],
  ['RegexBuilder::new("a").case_insensitive(b).build()', ""],
  ['let b = RegexBuilder::new("a")', ""],
])("passes over %j after %j", async (body, items) => {
  expect(await find(body, items)).toMatchObject({ patterns: [], dynamic: 1 });
});

test.each([
  'vec![(Regex::new("a").unwrap(), 1), (Regex::new("b")?, 2)]',
  '[Rule { regex: Regex::new("a")? }, Rule { regex: Regex::new("b")? }]',
  'RegexSet::new(&["a", r"b"])',
])("%j is a list", async (body) => {
  expect((await find(body)).lists).toEqual([["a", "b"]]);
});

test.each([
  ['fancy_regex::Regex::new("a")', ""],
  ['Regex::new("a")', "use regex::bytes::Regex;"],
  ['Regex::new("a")', "use regex::bytes::{Captures, Regex};"],
  ['Regex::new("a")', "use fancy_regex::*;"],
  ['use onig::Regex; Regex::new("a")', "use regex::Regex;"],
])("%j after %j is for another engine", async (body, items) => {
  const found = await foundInProject({ "a.rs": `${items}\nfn main() { ${body}; }` });
  expect(found).toMatchObject({ patterns: [], unresolved: [{ cause: "engine" }] });
});

test("constants are imported from the crate's other modules", async () => {
  const { patterns } = await foundInProject({
    "src/a/b.rs": 'use crate::words::A;\nfn f() { Regex::new(&format!("{A}{}", super::B)); }',
    "src/a/mod.rs": 'const B: &str = "b";',
    "src/words.rs": 'pub const A: &str = "a";',
    "src/lib.rs": "",
  });
  expect(patterns).toMatchObject([{ source: "ab" }]);
});

test("a macro of another crate in the workspace is a wrapper, by the rule that its arguments fit", async () => {
  const { patterns } = await foundInProject({
    "crates/app/src/lib.rs":
      'use my_core::static_regex;\nfn f() { static_regex!(A, "a"); static_regex!(B, fold, "b"); }',
    "crates/my-core/src/lib.rs": "mod macros;",
    "crates/my-core/src/macros.rs": `macro_rules! static_regex {
      ($name:ident, $text:literal) => { static $name: L = L::new(|| regex::Regex::new($text).unwrap()); };
      ($name:ident, fold, $text:literal) => { let $name = regex::RegexBuilder::new($text).case_insensitive(true).build(); };
    }`,
  });
  expect(patterns.map(({ source }) => source)).toEqual(["a", "(?i)b"]);
});
