import { expect, test } from "vitest";
import { applyEdits, rewrite } from "../../../src/files/text/parts.js";
import { foundIn, foundInProject } from "../../support/files.js";

const inFunction = (body: string) => `<?php\nfunction f($t) {\n${body}\n}\n`;
const first = async (text: string) => (await foundInProject({ "a.php": text })).patterns[0];

test.each([
  [String.raw`'/\d\\w\'\n/i'`, String.raw`\d\w'\n/i`],
  [String.raw`"~\d\\\\\x41\101\u{e9}\e\$\"\'$~u"`, `\\d\\\\AAé\x1b$"\\'$/u`],
  ["' {a{2}} x '", "a{2}/x"],
  [String.raw`b'#a\##'`, String.raw`a\#`],
  ["<<<'E'\n  /a\\n\n\n   $b/x\n  E", "a\\n\n\n $b/x"],
  ['<<<E\n\t/a\\t\\"\n\t{$w}/\n\tE', 'a\t\\"\n\\w'],
  ['"/$w{{$n}}\\{$w}/"', "\\w{2}\\{\\w}"],
  ["'/' . $w . '{' . $n . '}/'", "\\w{2}"],
  [String.raw`"/[\x80-\377]/"`, String.raw`[\x80-\xff]`],
  ["'/' . preg_quote('a.b/#', '/') . '/'", String.raw`a\.b\/\#`],
  ["sprintf('/%s%%%2$d/', implode('|', ['k' => 'a', 'l' => 'b']), 3)", "a|b%3"],
])("reads the pattern of %s", async (expression, pattern) => {
  const text = inFunction(`$w = '\\w'; $n = 2; \\PREG_match(${expression}, $t);`);
  expect(await foundIn("php", text)).toMatchObject({ patterns: [pattern], dynamic: 0, syntaxError: undefined });
});

test.each([
  "preg_match($t, $t);",
  'preg_match("/$t/", $t);',
  "$p = '/a'; $p .= '/'; preg_match($p, $t);",
  "$p = '/a/'; if ($t) $p = '/b/'; preg_match($p, $t);",
  "$p = '/a/'; $q = &$p; preg_match($p, $t);",
  "$p = '/a/'; $p[1] = 'b'; preg_match($p, $t);",
  "$p = '/a/'; [$p] = $t; preg_match($p, $t);",
  "$p = '/a/'; $g = function () use (&$p) { $p = '/b/'; }; preg_match($p, $t);",
  "$p = '/a/'; $g = function () { preg_match($p, 'a'); };",
  "global $p; $p = '/a/'; g(); preg_match($p, $t);",
  String.raw`preg_match("/\xc3\xa9/u", $t);`,
  "array_map(preg_quote(...), preg_match(...));",
  "preg_replace_callback_array($t, $t);",
])("counts the unknown pattern of %s", async (body) => {
  expect(await foundIn("php", inFunction(body))).toMatchObject({ patterns: [], dynamic: 1 });
});

test.each([
  ["preg_match('/a/', $t)", { use: "first", reads: "test", from: undefined }],
  ["preg_match('/a/', $t, offset: 2)", { use: "first", reads: "test", from: "given" }],
  ["preg_match(subject: $t, pattern: '/a/', matches: $m)", { reads: "anything" }],
  ["preg_match_all('/a/', $t)", { use: "all", reads: "span" }],
  ["preg_replace('/a/', 'b', $t, 1)", { use: "first", reads: "span" }],
  ["preg_replace(['/a/'], '\\1', $t)", { use: "all", reads: "anything" }],
  ["preg_split('/a/', $t, -1, PREG_SPLIT_DELIM_CAPTURE)", { use: "all", reads: "anything" }],
  ["preg_replace_callback_array(['/a/' => 'g'], $t)", { use: "all", reads: "anything" }],
  ["$p = '/a/'; array_map(fn ($x) => preg_match($p, $x), $t)", { reads: "test" }],
])("sees how %s runs", async (call, run) => {
  expect(await first(inFunction(`${call};`))).toMatchObject({ source: "a", runs: [run], escape: undefined });
});

test("follows constants, properties, loops and wrappers, also into the file of another class", async () => {
  const { patterns, unresolved } = await foundInProject({
    "src/Web/A.php": `<?php namespace App\\Web; use App\\Text\\{B as C}; use function Safe\\preg_match;
      const K = 'k'; define('D', 'd');
      class A { const X = '/' . K . D . '/'; private $p = '/p/'; static $s = '/s/'; private $q = '/q/';
        function is($pattern, $t) { return preg_match($pattern, $t); }
        function f($t) {
          preg_match(self::X, $t); preg_match($this->p, $t); preg_match(static::$s, $t); preg_match(C::Y, $t);
          foreach (['/1/', '/2/'] as $each) preg_match($each, $t);
          $this->is('/w/', $t); $this->q = $t; preg_match($this->q, $t); mb_ereg('a', $t);
      } }`,
    "src/Text/B.php": "<?php namespace App\\Text; class B { const Y = '/y/'; }",
  });
  expect(patterns.map(({ source }) => source)).toEqual(["kd", "p", "s", "y", "1", "2", "w"]);
  expect(unresolved.map(({ cause }) => cause)).toEqual(["dynamic", "engine"]);
});

test.each([
  "class A { const X = 'x'; function f($t) { preg_match('/a' . static::X . '/', $t); } }",
  "class A { public $x = 'x'; function f($t) { preg_match('/a' . $this->x . '/', $t); } }",
  "$x = 'x'; include 'b.php'; preg_match('/a' . $x . '/', $t);",
  "function f($t) { static $x = 'x'; extract($t); preg_match('/a' . $x . '/', $t); }",
])("other code can change the pattern of %s", async (code) => {
  expect(await first(`<?php ${code}`)).toMatchObject({
    source: "ax",
    escape: { reason: expect.stringMatching(/assign/) },
  });
});

test("reads on after a call that does not parse", async () => {
  const found = await foundIn("php", inFunction("g(1, , 2); h([1, , 2]); preg_match('/a/', $t);"));
  expect(found).toMatchObject({ patterns: ["a"], syntaxError: expect.any(Number) });
});

test("warns of a pattern without delimiters", async () => {
  expect((await first(inFunction("preg_match('abc', $t);"))).warnings).toEqual([expect.stringMatching(/delimiter/)]);
});

test.each([
  ["'/a/i'", String.raw`\d'\\`, String.raw`'/\d\'\\\\/i'`],
  ['"/a/"', String.raw`\w\n$b$`, String.raw`"/\w\\n\$b\$/"`],
  ["'{a}'", "b{2}", "'{b{2}}'"],
  ["'{a}'", "[}]", undefined],
  ["'/a/'", "b/c", undefined],
  [String.raw`'/\d/'`, String.raw`\'`, undefined],
  ["<<<'E'\n  /a\n  b/\n  E", "a\nc", "<<<'E'\n  /a\n  c/\n  E"],
])("rewrites %s to hold %s", async (literal, source, written) => {
  const text = inFunction(`preg_match(${literal}, $t);`);
  const edits = rewrite(text, (await first(text)).parts, source);
  expect(typeof edits === "string" ? undefined : applyEdits(text, edits)).toBe(
    written && inFunction(`preg_match(${written}, $t);`),
  );
});
