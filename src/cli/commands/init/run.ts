import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { Configuration, type ConfigurationData } from "../../../configuration/configuration.js";
import { escapeInvisible } from "../../../core/display.js";
import { Status } from "../../failure.js";
import { createFile } from "../../files/replace.js";
import { BASELINE_NAME, CONFIGURATION_NAME, loadSetupIn, pathIn, type Setup } from "../../files/setup.js";
import type { CommonOptions } from "../../options.js";
import { counted } from "../../output/layout.js";
import type { Terminal } from "../../output/terminal.js";
import { writeBaseline } from "../lint/baseline.js";
import type { LintOptions } from "../lint/options.js";
import { lintProject } from "../lint/project.js";
import { walk } from "../lint/walk.js";
import { findGenerated } from "./generated.js";
import { propose, refine } from "./proposal.js";

/** Where an editor finds the schema, in a project that has installed reglang. */
const SCHEMA_PATH = "./node_modules/reglang/dist/schema.json";

/** `reglang init` */
export async function runInit(_operands: string[], common: CommonOptions, terminal: Terminal): Promise<Status> {
  const root = resolve(terminal.host.directory);
  const options = { ...common, writeBaseline: true };
  const [paths, written, lines]: string[][] = [["."], [], []];
  // A damaged file is told of before anything is written.
  const before = await loadSetupIn(root);
  if (before.configurationPath === undefined) {
    const data = await proposeFor(before, options, terminal);
    const $schema = existsSync(join(root, SCHEMA_PATH)) ? SCHEMA_PATH : undefined;
    const text = `${JSON.stringify({ $schema, ...data }, null, 2)}\n`;
    await createFile(join(root, CONFIGURATION_NAME), CONFIGURATION_NAME, text);
    written.push(CONFIGURATION_NAME);
    lines.push(`Wrote ${CONFIGURATION_NAME}.`, ...describe(data));
  } else lines.push(`${CONFIGURATION_NAME} is there already, and is left as it is.`);

  if (before.baselineBytes !== undefined) {
    lines.push(`${BASELINE_NAME} is there already. To renew it, run: reglang lint --write-baseline`);
  } else {
    const setup = await loadSetupIn(root);
    const { results } = await lintProject(paths, options, setup, terminal);
    written.push(BASELINE_NAME);
    lines.push(
      await writeBaseline({ results, paths, options, setup, directory: root }),
      "Commit both files. From now on, reglang lint fails only for a new problem.",
    );
  }
  await (common.json ? terminal.printJson({ written }) : terminal.print(lines));
  return Status.success;
}

/** Only the files that have problems are looked at more closely, so that the configuration stays short. */
async function proposeFor(setup: Setup, options: LintOptions, terminal: Terminal): Promise<ConfigurationData> {
  const files = walk(["."], [], terminal.host).filter(({ isSkipped }) => !isSkipped);
  const data = propose(files.map(({ path }) => pathIn(setup.root, join(setup.root, path))));
  const { results } = await lintProject(["."], options, { ...setup, configuration: new Configuration(data) }, terminal);
  const faulty = [...results].filter(([, { problems }]) => problems.length > 0).map(([path]) => path);
  const generated = findGenerated(faulty, terminal.host);
  const hasDeadPiece = (path: string) =>
    results.get(path)?.findings.some(({ finding, isInPiece }) => isInPiece && finding.rule === "dead-alternative");
  return refine(
    data,
    generated,
    faulty.filter((path) => hasDeadPiece(path) && !generated.includes(path)),
  );
}

function describe({ ignore = [], maxInputLength, overrides: [, pieces] = [] }: ConfigurationData): string[] {
  const list = (globs: readonly string[]) =>
    globs.slice(0, 8).map(escapeInvisible).join(", ") +
    (globs.length > 8 ? ` and ${counted(globs.length - 8, "other")}` : "");
  return [
    `It takes texts to have at most ${maxInputLength} characters. If strangers can send longer ones, raise maxInputLength.`,
    "It is lenient in tests and examples, and turns useless-assertion off.",
    ignore.length > 0 && `It leaves out ${list(ignore)}`,
    pieces && `It turns dead-alternative off where patterns are pieces of larger ones: ${list(pieces.files)}`,
  ].flatMap((line) => (line ? `  ${line}` : []));
}
