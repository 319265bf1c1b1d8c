// The ESLint plugin against eslint-plugin-regexp, each with its recommended rules, on the grammar files of Prism.
// Each runs once in a process of its own, as it does in CI, and the time includes loading the plugin.
// Given projects, it also times the command on them.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Linter } from "eslint";
import { commandRows } from "./support/lint-command.mjs";

const GRAMMARS = new URL("node_modules/prismjs/components/", import.meta.url);

const CONFIGS = {
  none: async () => ({}),
  reglang: async () => (await import("../dist/eslint/index.js")).default.configs.recommended,
  peer: async () => (await import("eslint-plugin-regexp")).configs["flat/recommended"],
};

async function lintAll(name) {
  const files = readdirSync(GRAMMARS).filter((file) => /^prism-.*(?<!\.min)\.js$/.test(file));
  const texts = files.map((file) => readFileSync(new URL(file, GRAMMARS), "utf8"));
  const started = performance.now();
  // Prism's own comments silence some of the peer's rules.
  const config = [await CONFIGS[name](), { linterOptions: { noInlineConfig: true } }];
  const linter = new Linter();
  const messages = texts.flatMap((text) => linter.verify(text, config));
  const ms = performance.now() - started;
  const fatal = messages.find((message) => message.fatal);
  if (fatal) throw new Error(fatal.message);
  const undecided = messages.filter(({ messageId }) => messageId === "undecided").length;
  return { ms, files: files.length, findings: messages.filter(({ ruleId }) => ruleId).length - undecided, undecided };
}

function pluginRows() {
  const [none, ours, peer] = Object.keys(CONFIGS).map((name) =>
    JSON.parse(execFileSync(process.execPath, [fileURLToPath(import.meta.url), name], { encoding: "utf8" })),
  );
  const counts = `${ours.findings} findings and ${ours.undecided} undecided, against ${peer.findings} findings`;
  return [
    {
      work: `ESLint on Prism's ${ours.files} grammars, first pass`,
      peer: "eslint-plugin-regexp",
      oursMs: ours.ms,
      peerMs: peer.ms,
      note: `${counts}; ESLint without rules takes ${Math.round(none.ms)} ms`,
    },
  ];
}

export function run({ projects, release }) {
  return [...pluginRows(), ...commandRows(projects, release)];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(JSON.stringify(await lintAll(process.argv[2])));
