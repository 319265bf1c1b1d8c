import { defineConfig } from "vitest/config";

// Each case fills a process of its own, up to a 512 MB heap: see tests/support/small-heap.ts.
export default defineConfig({
  test: { include: ["tests/memory/**/*.test.ts"], testTimeout: 300_000 },
});
