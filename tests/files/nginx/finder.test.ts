import { expect, test } from "vitest";
import { findPatterns, formatOf } from "../../../src/files/formats.js";
import { FormatError } from "../../../src/files/found.js";
import { apparentFormat } from "../../../src/files/sniff.js";
import { applyEdits, rewrite } from "../../../src/files/text/parts.js";
import { foundIn } from "../../support/files.js";

test.each([
  [String.raw`location ~ \.a\\d\t#}$ {} # location ~ b {}`, ["\\.a\\d\t#}$"]],
  [
    `location ~*"a {} location ~* "b{2}\\"" {} location ^~ /c {} location @d { rewrite ^e f last; }`,
    ['"a/i', 'b{2}"/i', "^e"],
  ],
  ['if ($a ~ (b)) {} if ( $a !~* "c d" ) {} if ($a !~ "e") {} if ($a = f) {} if (-f ~) {}', ["(b)", "c d/i", "e"]],
  [String.raw`map $a $b { default 0; ~c 1; "~*d e" 2; \~f 3; rewrite g; }`, ["c", "d e/i"]],
  [String.raw`server_name a.b ~^c\d ~^\D;`, ["^c\\d", "^\\D/i"]],
  ["content_by_lua_block { t = { '}' } -- }\n s = [[ } ]] } rewrite a b;", ["a"]],
])("reads the patterns of %s", async (text, patterns) => {
  expect((await foundIn("nginx", text)).patterns).toEqual(patterns);
});

test.each(["a", "a {", "}", "a { b }", ";", 'a "b;', 'a "b"c;', "a_by_lua_block { {}"])("refuses %s", async (text) => {
  await expect(findPatterns(text, "nginx")).rejects.toThrow(FormatError);
});

test.each([
  ["rewrite ^a b;", String.raw`^\d\t`, String.raw`rewrite ^\d\\t b;`],
  ["rewrite ^a b;", "^a{2}", 'rewrite "^a{2}" b;'],
  ["if ($a ~ b) {}", "b;", "if ($a ~ b) {}"],
  [String.raw`server_name ~\D;`, "[^0-9]", String.raw`server_name ~\D;`],
])("rewrites %s to hold %s, if it can", async (text, source, written) => {
  const edits = rewrite(text, (await findPatterns(text, "nginx")).patterns[0].parts, source);
  expect(typeof edits === "string" ? text : applyEdits(text, edits)).toBe(written);
});

test("knows its files by their names or their text", () => {
  expect(["a/nginx.conf", "site.nginx", "nginx-ssl.conf", "rules.conf"].map(formatOf)).toEqual([
    "nginx",
    "nginx",
    "nginx",
    undefined,
  ]);
  expect(apparentFormat("location / {\n  deny all;\n}\n")).toBe("nginx");
});
