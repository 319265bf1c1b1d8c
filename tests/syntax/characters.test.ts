import { describe, expect, it } from "vitest";
import {
  ArgumentError,
  escape as escapeText,
  Hir,
  isEscapeableCharacter,
  isMetaCharacter,
  isWordByte,
  isWordCharacter,
  parse,
} from "../../src/syntax/index.js";

const LATIN_1 = Array.from({ length: 0x100 }, (_, code) => String.fromCharCode(code));

describe("characters", () => {
  it("has 18 meta characters, which escape marks", () => {
    expect(LATIN_1.filter((character) => isMetaCharacter(character)).join("")).toBe("#$&()*+-.?[\\]^{|}~");
    expect(escapeText("1+1 = é?")).toBe("1\\+1 = é\\?");
    const text = `${LATIN_1.join("")}😀`;
    expect(Hir.equals(parse(escapeText(text)), Hir.literal(text))).toBe(true);
  });

  it("can escape all of ASCII but letters, digits and angle brackets", () => {
    for (const character of LATIN_1) {
      expect(isEscapeableCharacter(character)).toBe(character < "\x80" && !/[A-Za-z0-9<>]/.test(character));
      if (isEscapeableCharacter(character)) expect(parse(`\\${character}`)).toEqual(Hir.literal(character));
    }
  });

  it("knows word bytes and word characters", () => {
    for (const character of LATIN_1) expect(isWordByte(character.charCodeAt(0))).toBe(/\w/.test(character));
    expect([..."_éж٣\u0301\u200d\u203f\u{10400}"].every((character) => isWordCharacter(character))).toBe(true);
    expect([0x20, 0xb2, 0x1f600, 0xd800].some((code) => isWordCharacter(code))).toBe(false);
  });

  it.each(["", "ab", -1, 0x110000, 1.5, undefined])("refuses %j as a character", (value) => {
    expect(() => isMetaCharacter(value as string)).toThrow(ArgumentError);
  });
});
