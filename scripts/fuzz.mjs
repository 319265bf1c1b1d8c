// Usage: npm run fuzz -- [MINUTES] [FIRST_SEED]
// Runs every property test again and again, each round with the next seed and more cases than `npm test` gives it.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

const SCALE = "3";

const [minutes = 20, firstSeed = 2] = process.argv.slice(2).map(Number);
if (!(minutes > 0) || !Number.isSafeInteger(firstSeed)) {
  console.error("usage: npm run fuzz -- [MINUTES] [FIRST_SEED]");
  process.exit(2);
}
const files = readdirSync("tests", { recursive: true })
  .map((path) => join("tests", path))
  .filter((path) => path.endsWith(".test.ts") && readFileSync(path, "utf8").includes("fuzzSettings("));

const deadline = Date.now() + minutes * 60_000;
for (let seed = firstSeed; Date.now() < deadline; seed++) {
  const env = { ...process.env, FUZZ_SEED: String(seed), FUZZ_SCALE: SCALE };
  const args = ["node_modules/vitest/vitest.mjs", "run", "--reporter=dot", ...files];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: "utf8", maxBuffer: Infinity });
  console.log(`seed ${seed}: ${status === 0 ? "passed" : "failed"}`);
  if (status === 0) continue;
  console.log(`${stdout}${stderr}\nRepeat it with: FUZZ_SEED=${seed} FUZZ_SCALE=${SCALE} npx vitest run FILE`);
  process.exitCode = 1;
}
