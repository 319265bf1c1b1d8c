import { expect, test } from "vitest";
import { foundIn } from "../../support/files.js";

const find = (body: string, items = "") => foundIn("rust", `${items}\nfn main() { ${body}; }`);

test.each([
  ['Regex::new(r##"a"#b"##); regex::Regex::new("\\\\d\\u{e9}\\\n   x")', ['a"#b', "\\déx"]],
  ['const A: &str = "a"; Regex::new(&A); Regex::new(concat!("b", r"c",))', ["a", "bc"]],
  ['lazy_static! { static ref R: Regex = Regex::new(concat!("a", "b")).unwrap(); }', ["ab"]],
  ['RegexBuilder::new("a").case_insensitive(true).size_limit(1 << 9)\n.multi_line(false).build()', ["(?i)a"]],
  ['MyRegex::new("a"); // Regex::new("b")\n', []],
])("finds in %j", async (body, patterns) => {
  expect(await find(body)).toMatchObject({ patterns, dynamic: 0 });
});

test.each([
  ['Regex::new(&format!("{}", a))', ""],
  ['let mut a = "a"; Regex::new(a)', ""],
  ['RegexBuilder::new("a").case_insensitive(b).build()', ""],
  ['let b = RegexBuilder::new("a")', ""],
  ['fancy_regex::Regex::new("a")', ""],
  ['Regex::new("a")', "use regex::bytes::Regex;"],
  ['Regex::new("a")', "use regex::bytes::{Captures, Regex};"],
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
