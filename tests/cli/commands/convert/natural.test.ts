import Ajv from "ajv";
import { expect, test } from "vitest";
import { reglang } from "../../../support/command.js";
import { hasPython, searchInPython } from "../../../support/python-re.js";

const PASSWORD = /^(?=.*[a-z])(?=.*[A-Z])(?=.*\d).{8,64}$/;
const TEXTS = [7, 8, 64, 65, 66].map((length) => "aA1".padEnd(length, "x"));
const VERDICTS = [false, true, true, false, false];

/** The text of the warning that shows a difference, and whether the result accepts it. */
function witnessIn(stderr: string): [string, boolean] {
  const [, verb, text] = /the result (accepts|rejects) (".*"), which/.exec(stderr);
  return [JSON.parse(text), verb === "accepts"];
}

test("a schema counts characters, and Ajv runs it just past its lengths", async () => {
  const { status, stdout, stderr } = await reglang(["convert", String(PASSWORD), "--to", "json-schema"]);
  const schema = JSON.parse(stdout);
  const validate = new Ajv().compile(schema);
  expect([status, schema.minLength, schema.maxLength]).toEqual([0, 8, 64]);
  expect(TEXTS.map((text) => validate(text))).toEqual(VERDICTS);
  const [text, isAccepted] = witnessIn(stderr);
  expect([validate(text), PASSWORD.test(text)]).toEqual([isAccepted, !isAccepted]);
});

test.runIf(hasPython)("a Python pattern counts characters, and Python runs it just past its lengths", async () => {
  const { stdout, stderr } = await reglang(["convert", String(PASSWORD), "--to", "python"]);
  const [text, isAccepted] = witnessIn(stderr);
  const [found] = searchInPython([{ source: stdout.trim(), texts: [...TEXTS, text] }]);
  expect(found.map(({ all }) => all.length > 0)).toEqual([...VERDICTS, isAccepted]);
});

test("Go's form stays exact, with the advice beside it", async () => {
  const { stdout, stderr } = await reglang(["convert", "/^.{1,64}$/", "--to", "go"]);
  expect(stdout.length).toBeGreaterThan(20_000);
  expect(stderr).toContain("--approximate gives 1 pattern of 31 characters");
});

test.each(["rust", "go", "go --split", "python", "json-schema", "smt", "dot", "mermaid"])(
  "--approximate works for %s, and shows a difference",
  async (target) => {
    const { status, stderr } = await reglang(["convert", "/^.{2}$/", "--approximate", "--to", ...target.split(" ")]);
    const [text, isAccepted] = witnessIn(stderr);
    expect([status, /^.{2}$/u.test(text), /^.{2}$/.test(text)]).toEqual([0, isAccepted, !isAccepted]);
  },
);

test("--approximate writes plainer classes, and is silent where nothing differs", async () => {
  const word = await reglang(["convert", "--dialect", "python", "\\w", "--approximate", "--to", "js"]);
  expect([word.stdout, word.stderr]).toEqual(["/[\\p{L}\\p{N}_]/u\n", expect.stringContaining("which the original")]);
  expect((await reglang(["convert", "a+", "--approximate", "--to", "js"])).stderr).not.toContain("warning");
});

test("a port that explodes and has no fix gets a warning", async () => {
  const args = ["--dialect", "go", "^(?:(a+)|(ab)|(b+a))*(ab|ba)b$", "--to", "python", "--keep-groups"];
  expect((await reglang(["convert", ...args])).stderr).toContain("can take exponential time on the result");
});
