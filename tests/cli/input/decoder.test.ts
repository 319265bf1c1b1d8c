import fc from "fast-check";
import { expect, test } from "vitest";
import { decode } from "../../../src/cli/input/decoder.js";
import { fuzzSettings } from "../../support/fuzz.js";

const bytes = (text: string) => Buffer.from(text, "latin1");

async function read(data: Buffer, { encoding, size = 65_536 }: { encoding?: string; size?: number } = {}) {
  const chunks: Buffer[] = [];
  for (let at = 0; at < data.length; at += size) chunks.push(data.subarray(at, at + size));
  let text = "";
  for await (const piece of decode(chunks, "f", encoding)) text += piece;
  return text;
}

test("the text is the same however it was saved, and wherever its bytes are cut", async () => {
  const lines = fc.array(fc.string({ unit: fc.constantFrom("a", " ", "é", "語", "😀", "\ufffd") }));
  const encoder = fc.constantFrom(
    (text: string) => Buffer.from(text),
    (text: string) => Buffer.from(text, "utf16le"),
    (text: string) => Buffer.from(text, "utf16le").swap16(),
  );
  const [mark, lineEnd] = [fc.constantFrom("", "\ufeff"), fc.constantFrom("\n", "\r\n", "\r")];
  await fc.assert(
    fc.asyncProperty(
      lines,
      encoder,
      mark,
      lineEnd,
      fc.integer({ min: 1, max: 9 }),
      async (rest, encode, start, end, size) => {
        const all = ["(first line)", ...rest];
        expect(await read(encode(start + all.join(end)), { size })).toBe(all.join("\n"));
      },
    ),
    fuzzSettings(200),
  );
});

test("texts shorter than a mark are read", async () => {
  expect(await Promise.all(["", "a", "a\0", "\xff\xfe", "\xef\xbb\xbf"].map((text) => read(bytes(text))))).toEqual([
    "",
    "a",
    "a",
    "",
    "",
  ]);
});

test.each([
  ["caf\xe9 \x80", "windows-1252", "café €"],
  ["Gr\xf6\xdfe", "windows-1252", "Größe"],
  ["\x82\xb1\x82\xf1\x82\xc9\x82\xbf\x82\xcd", "shift_jis", "こんにちは"],
  ["\xef\xf0\xe8\xe2\xe5\xf2", "windows-1251", "привет"],
  ["\xbe\xc8\xb3\xe7", "euc-kr", "안녕"],
  ["\xd6\xd0\xce\xc4", "gbk", "中文"],
])("%j is refused with its line, and is read as %s", async (line, encoding, text) => {
  const data = bytes(`one\r\ntwo\r${line}\nfour`);
  await expect(read(data)).rejects.toThrow(
    `f:3: this line is not valid UTF-8\nIt is likely ${encoding}, in which it reads: ${text}\n`,
  );
  await expect(read(data, { size: 1 })).rejects.toThrow("f:3: ");
  expect(await read(data, { encoding })).toBe(`one\ntwo\n${text}\nfour`);
});

test.each([
  ["abc\n\xc3", "f:2: this line is not valid UTF-8"],
  ["\xff\xfea\0\n\0\0\xd8a\0", "f:2: this line is not valid utf-16le"],
  ["\xff\xfea\0b", "f:1: this line is not valid utf-16le"],
  ["\xff\xfe\0\0a\0\0\0", "UTF-32 cannot be read"],
  ["a long line\nb\0c", "f:2: this is not UTF-8 text, as there are null bytes"],
])("%j is refused", async (data, message) => {
  await expect(read(bytes(data))).rejects.toThrow(message);
});

test("a mark outranks the encoding given, which in turn lets null bytes through", async () => {
  expect(await read(Buffer.from("\ufeffé"), { encoding: "windows-1252" })).toBe("é");
  expect(await read(bytes("a\0b\0"), { encoding: "utf-8" })).toBe("a\0b\0");
});
