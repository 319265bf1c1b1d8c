import { expect, it } from "vitest";
import { ChildBudget, withinStates } from "../../src/core/child-budget.js";
import { Budget } from "../../src/core/limits.js";

const spin = (budget) => {
  for (;;) budget.tick();
};

it("names the limit that ends an attempt, and can be used again", () => {
  const child = new ChildBudget(new Budget(), { states: 5 });
  expect(child.attempt(spin, 10)).toEqual({ isDone: false, limit: "steps" });
  expect(child.attempt((budget) => budget.tick(100) ?? 7)).toEqual({ isDone: true, value: 7 });
  expect(child.attempt((budget) => budget.addStates(6))).toEqual({ isDone: false, limit: "maxStates" });
});

it("charges no states to its parent, and has no more than the parent has left", () => {
  const parent = new Budget({ maxStates: 10 });
  parent.addStates(4);
  expect(withinStates(parent, 100, (trial) => trial.addStates(6) ?? "done")).toBe("done");
  expect(withinStates(parent, 100, (trial) => trial.addStates(7) ?? "done")).toBeUndefined();
  expect(parent.states).toBe(4);
});

it("lets the end of an outer share, and of the time, through an inner attempt", () => {
  const outer = new ChildBudget(new Budget());
  expect(outer.attempt(() => withinStates(outer, 5, spin), 10)).toEqual({ isDone: false, limit: "steps" });
  expect(() => new ChildBudget(new Budget({ timeoutMs: 1 })).attempt(spin)).toThrow("time limit");
});

it("stays cancelled, and stops its children", () => {
  const child = new ChildBudget(new Budget());
  expect(child.attempt(() => child.cancel() ?? spin(new ChildBudget(child)))).toEqual({
    isDone: false,
    limit: "cancelled",
  });
  expect(child.attempt(spin)).toEqual({ isDone: false, limit: "cancelled" });
});
