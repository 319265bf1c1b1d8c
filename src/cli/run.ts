import { failureOf, type Status, statusOf } from "./failure.js";
import type { Host } from "./host.js";
import { Terminal } from "./output/terminal.js";
import { runProgram } from "./program.js";

/** Runs the `reglang` command and gives its exit status. It never throws. */
export async function run(args: readonly string[], host: Host): Promise<Status> {
  const terminal = new Terminal(host);
  try {
    return await runProgram(args, terminal);
  } catch (error) {
    const failure = failureOf(error);
    await terminal.error(failure.message);
    if (asksForJson(args)) await terminal.printJson({ error: failure }).catch(() => undefined);
    return statusOf(failure);
  }
}

/** Looks at the bare arguments, because the error may be that they cannot be parsed. */
function asksForJson(args: readonly string[]): boolean {
  return args.find((arg) => arg === "--json" || arg === "--") === "--json";
}
