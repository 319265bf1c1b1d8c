import { readdirSync } from "node:fs";
import { join } from "node:path";

/** Every page of the manual, in whichever folder of `docs/`. */
export const pages = [
  "README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => join("docs", name)),
];
