import { readdirSync, readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

const files = readdirSync(new URL("tests", import.meta.url), { recursive: true })
  .map((path) => `tests/${path.replaceAll("\\", "/")}`)
  .filter((path) => path.endsWith(".test.ts") && !path.startsWith("tests/memory/"));
const mocksModule = (path) => readFileSync(new URL(path, import.meta.url), "utf8").includes("vi.mock(");

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: "100%",
    // Transforming the source takes longer than most test files do.
    experimental: { fsModuleCache: true },
    // Files share a process, so that the source is loaded and warmed up once. One that mocks a module needs its own.
    projects: [
      { extends: true, test: { name: "shared", include: files.filter((path) => !mocksModule(path)), isolate: false } },
      { extends: true, test: { name: "isolated", include: files.filter(mocksModule) } },
    ],
  },
});
