import { join } from "node:path";
import { expect, it } from "vitest";
import { folderWith } from "../../../support/command.js";
import { startEditor } from "./editor.js";

const DEAD = "dead-alternative";
const FAULTY = "/^(?:\\w|q)$/.test(s);\n";
const STICK_OR_CRASH = `
  if (order.request.text.includes("CRASH")) process.exit(9);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;

/** Node's arguments that make a worker run `code` on a text with the word TRAP, unless it has the short time limit. */
function trapping(code: string): string[] {
  const script = `
    const { parentPort, workerData } = require("node:worker_threads");
    const on = parentPort?.on.bind(parentPort);
    if (on && workerData.limits.timeoutMs === undefined)
      parentPort.on = (event, listener) => on(event, (order) => {
        if (order?.request?.text?.includes("TRAP")) { ${code} }
        listener(order);
      });`;
  return ["--require", join(folderWith({ "trap.cjs": script }), "trap.cjs")];
}

it.each(["process.exit(9)", "throw new Error('boom')"])("survives a worker that does %s", async (code) => {
  const editor = await startEditor({}, { nodeArgs: trapping(`console.log("noise"); ${code}`) });
  await editor.type("a.js", `${FAULTY}// TRAP`);
  const message = expect.stringMatching(/not linted: a fault in reglang itself: .*(?:status 9|boom)/);
  expect(await editor.shows("a.js", "not-read")).toMatchObject([{ message }]);
  await editor.type("a.js", FAULTY + FAULTY);
  await editor.shows("a.js", DEAD, DEAD);
});

it("answers while a worker is stuck, and stops that worker when its text is stale", async () => {
  const editor = await startEditor({}, { nodeArgs: trapping(STICK_OR_CRASH) });
  await editor.type("a.js", `${FAULTY}// TRAP`);
  await editor.shows("a.js", DEAD);
  expect(await editor.hover("a.js", "q")).not.toBeNull();
  expect(await editor.actions("a.js", "q")).not.toEqual([]);
  // Only a new worker can get to this text, and so crash on it.
  await editor.type("a.js", "// TRAP, CRASH");
  await editor.shows("a.js", "not-read");
});

it("shows as pending what a draft had no time for", async () => {
  const script = `
    const { limits } = require("node:worker_threads").workerData ?? {};
    if (limits?.timeoutMs) limits.timeoutMs = 1e-9;`;
  const nodeArgs = [...trapping(STICK_OR_CRASH), "--require", join(folderWith({ "hurry.cjs": script }), "hurry.cjs")];
  const editor = await startEditor({}, { nodeArgs });
  await editor.type("a.js", `${FAULTY}// TRAP`);
  await editor.shows("a.js", "pending");
  await editor.type("a.js", FAULTY);
  await editor.shows("a.js", DEAD);
});

it("publishes nothing for a version that has been replaced", async () => {
  const editor = await startEditor();
  await Promise.all([1, 2, 3].map((copies) => editor.type("a.js", FAULTY.repeat(copies))));
  await editor.shows("a.js", DEAD, DEAD, DEAD);
  expect(new Set(editor.published.map(({ version }) => version))).toEqual(new Set([3]));
});

it("passes over a message that is not JSON, and exits with 0 only after a shutdown", async () => {
  const [polite, rude] = await Promise.all([startEditor({}, { args: ["--stdio"] }), startEditor()]);
  polite.server.stdin.write("Content-Length: 3\r\n\r\n{{{");
  await polite.type("a.js", FAULTY);
  await polite.shows("a.js", DEAD);
  await polite.connection.sendRequest("shutdown");
  await polite.connection.sendNotification("exit");
  rude.server.stdin.end();
  expect(await Promise.all([polite.exited, rude.exited])).toEqual([0, 1]);
});
