import { defineConfig } from "vitest/config";

// The cases that are too heavy for `npm test`: those that fill a heap (see tests/support/small-heap.ts), and very deep input.
export default defineConfig({
  test: { include: ["tests/memory/**/*.test.ts"], testTimeout: 300_000, maxWorkers: "100%" },
});
