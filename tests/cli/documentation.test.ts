// Runs the `console` blocks of the manual. In one:
// - `$ cat FILE` defines a file, for the rest of the page, as the lines that follow;
// - `$ reglang …`, which may end in `< FILE`, must print the lines that follow, on either output;
// - `$ echo $?` must be followed by the latest exit status;
// - other commands, such as `npm install`, are passed over.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { SUBCOMMANDS } from "../../src/cli/commands/index.js";
import { reglang } from "../support/command.js";
import { pages } from "../support/manual.js";

function stepsOf(page: string): { command: string; output: string }[] {
  const blocks = [...readFileSync(page, "utf8").matchAll(/^```console\n(.*?)^```$/gms)];
  return blocks.flatMap(([, block]) =>
    [...block.matchAll(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, output]) => ({
      command: command.replaceAll("\\\n", " "),
      output: output.replace(/\n+$/, "\n").replace(/^\n$/, ""),
    })),
  );
}

/** Splits a command as a shell would. It refuses whatever a shell would treat as more than words. */
function wordsOf(command: string): string[] {
  const words = [...command.matchAll(/ *(?:'([^']*)'|"([^"\\$`!]*)"|([\w./=:,+@-]+|<))(?= |$)/gy)];
  expect(words.map(([whole]) => whole).join(""), "quote each argument that a shell would change").toBe(command);
  return words.map(([, single, double, bare]) => single ?? double ?? bare);
}

test.each(SUBCOMMANDS.map(({ define }) => define().name()))("%s has a page with an example", (name) => {
  const commands = stepsOf(`docs/commands/${name}.md`).map(({ command }) => command);
  expect(commands).toContainEqual(expect.stringContaining(`reglang ${name} `));
  expect(readFileSync("docs/command.md", "utf8")).toContain(`](commands/${name}.md)`);
});

describe.each(pages.filter((page) => stepsOf(page).length > 0))("%s", (page) => {
  test("shows what the command prints", async () => {
    const files: Record<string, string> = {};
    let status: number | undefined;
    for (const { command, output } of stepsOf(page)) {
      const invocation = /^(?:npx )?reglang\b(.*)/.exec(command);
      if (invocation) {
        const words = wordsOf(invocation[1]);
        const stdin = words.at(-2) === "<" ? files[words.splice(-2)[1]] : undefined;
        const result = await reglang(words, { files, stdin });
        expect.soft(result.screen, command).toBe(output);
        status = result.status;
      } else if (command.startsWith("cat ")) files[command.slice("cat ".length)] = output;
      else if (command === "echo $?") expect.soft(`${status}\n`).toBe(output);
    }
  });
});
