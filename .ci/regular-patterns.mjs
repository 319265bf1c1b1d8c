// Usage: regular-patterns.mjs CASES.jsonl.gz
// Prints the JavaScript cases but for those with a wide backreference, which can be read and matched, and never converted.
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { fromJs, UnsupportedError } from "../dist/index.js";

function isWide({ source, flags }) {
  try {
    fromJs(source, { flags }).reverse();
    return false;
  } catch (error) {
    return error instanceof UnsupportedError;
  }
}

const lines = gunzipSync(readFileSync(process.argv[2])).toString().trimEnd().split("\n");
console.log(lines.filter((line) => !isWide(JSON.parse(line))).join("\n"));
