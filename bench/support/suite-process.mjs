// Usage: node suite-process.mjs SUITE_FILE INPUTS_AS_JSON
// Writes the suite's rows as JSON to descriptor 3, where nothing that a peer prints can mix with them.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

const [file, inputs] = process.argv.slice(2);
try {
  const { run } = await import(pathToFileURL(file));
  writeFileSync(3, JSON.stringify(await run(JSON.parse(inputs))));
} catch (error) {
  // Left uncaught, an error in a minified peer would print all of its source.
  console.error(error.stack);
  process.exit(1);
}
