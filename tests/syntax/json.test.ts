import { expect, it } from "vitest";
import { writeJson } from "../../src/syntax/json.js";

it("writes undefined as JSON.stringify does", () => {
  const value = { absent: undefined, groups: [[0, 1], undefined, null] };
  expect(writeJson(value, () => false)).toBe(JSON.stringify(value));
});
