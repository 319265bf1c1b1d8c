import { afterEach, expect, it, vi } from "vitest";
import { Budget } from "../../src/core/limits.js";

afterEach(() => vi.restoreAllMocks());

it("names the limit, its value and the option that raises it", () => {
  const budget = new Budget({ maxStates: 10 });
  budget.addStates(10);
  expect(() => budget.addStates()).toThrow(
    expect.objectContaining({ name: "LimitError", limit: "maxStates", value: 10, option: "maxStates" }),
  );
});

it("stops once the clock passes the deadline, and not before", () => {
  const clock = vi.spyOn(performance, "now").mockReturnValue(1000);
  const budget = new Budget({ timeoutMs: 50 });
  clock.mockReturnValue(1050);
  budget.tick(1e6);
  clock.mockReturnValue(1051);
  expect(() => budget.tick(1e6)).toThrow(expect.objectContaining({ limit: "timeoutMs", value: 50 }));
});

it.each([0, -1, Number.NaN, "5"])("refuses %j as a limit", (value) => {
  expect(() => new Budget({ timeoutMs: value })).toThrow(/timeoutMs must be a number above 0/);
});
