// Runs code against the built package in a process with the 512 MB heap that the manual promises is enough.
import { execFile } from "node:child_process";
import { promisify } from "node:util";

const PRELUDE = `
  import * as reglang from "reglang";
  import { solve } from "reglang/solver";
  Object.assign(globalThis, reglang);
  const whole = (source, flags) => fromJs(source, { flags, whole: true });
  const upTo = (count) => Array.from({ length: count }, (_, index) => index);
  const attempt = (task) => {
    try {
      return task();
    } catch (error) {
      if (error instanceof ReglangError) return error.name;
      throw error;
    }
  };
`;

/**
 * What `body`, the text of a function's body, returns there, by way of JSON. A crash, a hang or an untyped error rejects.
 * In scope are all exports of `reglang`, `solve`, `gc`, `whole(source, flags)`, `upTo(count)`, and `attempt(task)`, which
 * gives the task's result or the name of its typed error.
 */
export async function inSmallHeap(body: string) {
  const program = `${PRELUDE}\nconsole.log(JSON.stringify(await (async () => { ${body} })()));`;
  const args = ["--max-old-space-size=512", "--expose-gc", "--input-type=module", "--eval", program];
  return JSON.parse((await promisify(execFile)(process.execPath, args, { timeout: 280_000 })).stdout);
}
