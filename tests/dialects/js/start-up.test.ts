import { expect, test, vi } from "vitest";
import { readJs } from "../../../src/dialects/js/read.js";
import { decodeNumbers } from "../../../src/unicode/encoding.js";

vi.mock("../../../src/unicode/encoding.js", { spy: true });

test("no table is decoded until a pattern needs one", () => {
  for (const flags of ["", "i", "iu", "iv"]) readJs("([a-k])\\1\\b[^\\s\\w]\\W.[^x]", flags, false);
  readJs("é[\\x80-\\uffff]", "u", false);
  readJs("[\\xa0-\\uffff]", "i", false);
  expect(decodeNumbers).not.toHaveBeenCalled();
  readJs("é", "i", false);
  expect(decodeNumbers).toHaveBeenCalled();
});
