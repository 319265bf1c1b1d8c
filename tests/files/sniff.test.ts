import { expect, test } from "vitest";
import { apparentFormat, findLookalike, isMinified } from "../../src/files/sniff.js";

test.each([
  ['[{"pattern":"cat"},{"pattern":"catfish"}]', "json"],
  ['{\n  "rules": []\n}', "json"],
  ["# rules\nrules:\n  - regex: a\n", "yaml"],
  ["- 'a'\n- 'b'\n", "yaml"],
  ["[[rule]]\nregex = 'a'\n", "toml"],
  ["#!/usr/bin/env python3\nimport re\n", "python"],
  ["#!/usr/bin/node\n", "js"],
  ["[abc]\n[a-z]\n", undefined],
  ['["a"]+\n{"\n', undefined],
  ["error: .*\nwarning: .*\n", undefined],
  ["[[:alpha:]]\n", undefined],
])("%j is %s", (text, format) => {
  expect(apparentFormat(text)).toBe(format);
});

test.each([
  ["server {\n  listen 80;\n  location ~ ^/a {\n  }\n}\n", true],
  ["RewriteEngine on\nRewriteRule ^a b\nRewriteRule ^c d\n", true],
  ['<?xml version="1.0"?>\n<rules a="b">\n<r>a</r>\n</rules>\n', true],
  ["#!/bin/sh\na || b\n", true],
  ["\\{\n\\}\n;\n}\nif\nelse\n", false],
  ["Android [0-9]+;\nLinux; U;\nWindows NT \\d+;\n", false],
  ["<a [^>]*>\n<b [^>]*>\n<i [^>]*>\n", false],
  ["<b>\n</b>\n</i>\n</u>\n", false],
])("%j is something else: %s", (text, isOther) => {
  expect(findLookalike(text) !== undefined).toBe(isOther);
});

test("a long line of statements is minified, and a long pattern is not", () => {
  expect(isMinified(`/* licence */\n${"var a=1,b=2;if(a)return b;".repeat(30)}`)).toBe(true);
  expect(isMinified(`const words = /${"var|return|if|".repeat(300)}/;`)).toBe(false);
});
