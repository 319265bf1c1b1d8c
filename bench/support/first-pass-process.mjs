// Usage: node first-pass-process.mjs reglang|refa PASSES < PAIRS
// Loads one tool, compares the pairs so many times over, and prints each pass's relations and time as JSON.
import { json } from "node:stream/consumers";
import { timed } from "./measure.mjs";
import { loadRefa, loadReglang } from "./relations.mjs";

const [tool, passes] = process.argv.slice(2);
const pairs = await json(process.stdin);
const { relationOf } = await (tool === "refa" ? loadRefa() : loadReglang());
const pass = () => timed(() => pairs.map(([left, right]) => relationOf(left, right)));
console.log(JSON.stringify(Array.from({ length: Number(passes) }, pass)));
