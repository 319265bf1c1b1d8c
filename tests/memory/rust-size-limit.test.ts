import { RRegex } from "rregex";
import { expect, it } from "vitest";
import { readRust } from "../../src/dialects/rust/read.js";
import { compiledSize, DEFAULT_SIZE_LIMIT } from "../../src/dialects/rust/write-size.js";

// The WebAssembly build has 32-bit pointers, so its states take half the room.
it.each([".", "\\w", "(?:a?b)"])("tells how many rounds of %s the crate compiles", (atom) => {
  const rounds = (2 * DEFAULT_SIZE_LIMIT) / compiledSize(readRust(atom).body);
  const compile = (share) => () => new RRegex(`${atom}{${Math.round(share * rounds)}}`).free();
  expect(compile(0.85)).not.toThrow();
  expect(compile(1.05)).toThrow(/size limit/);
});
