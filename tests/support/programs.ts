// Java and .NET as oracles. Each runs a small program that answers one line of input with one line of JSON.
import { spawnSync } from "node:child_process";

const ENVIRONMENT = {
  ...process.env,
  POWERSHELL_TELEMETRY_OPTOUT: "1",
  POWERSHELL_UPDATECHECK: "Off",
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
  // A fault in .NET's interpreter can fill all memory within a time-out.
  DOTNET_GCHeapHardLimit: "0x20000000",
};

/** The releases that the dialects follow in every corner. */
const ENGINES = {
  java: {
    needs: "java 24 or 25",
    version: ["java", "--version"],
    isCurrent: /^\w+ 2[45]\b/,
    command: ["java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "tests/support/programs/Oracle.java"],
  },
  dotnet: {
    needs: "pwsh 7.6",
    version: ["pwsh", "--version"],
    isCurrent: /^PowerShell 7\.6\b/,
    command: ["pwsh", "-NoProfile", "-File", "tests/support/programs/oracle.ps1"],
  },
} as const;

type Engine = keyof typeof ENGINES;

function run([program, ...args]: readonly string[], input?: string) {
  return spawnSync(program, args, { input, env: ENVIRONMENT, encoding: "utf8", maxBuffer: 2 ** 28 });
}

const installed = new Map<Engine, boolean>();

/** Whether the engine is on the path, in such a release. */
export function hasEngine(engine: Engine): boolean {
  const { version, isCurrent } = ENGINES[engine];
  if (!installed.has(engine)) installed.set(engine, isCurrent.test(run(version).stdout ?? ""));
  return installed.get(engine) as boolean;
}

/** Ends the name of a test that needs the engine, so that a run without it says what it left out. */
export function inEngine(engine: Engine): string {
  return `in ${engine === "java" ? "Java" : ".NET"}${hasEngine(engine) ? "" : ` (left out: needs ${ENGINES[engine].needs})`}`;
}

/** A pattern, and the texts to run it on. With a template, each match is replaced. */
export interface Job {
  readonly source: string;
  readonly flags?: string;
  readonly texts: readonly string[];
  readonly template?: string;
}

/**
 * For each job, `null` if the engine rejects the pattern. Otherwise, for each text, all matches, in which an unset group is
 * `null`, or the code units of the replaced text. Where the engine throws, it is the name of the error.
 */
export function runIn(engine: Engine, jobs: readonly Job[]) {
  const encode = (text: string) => `=${Buffer.from(text, "utf16le").toString("base64")}`;
  const lines = jobs.map(({ source, flags = "", texts, template }) =>
    [
      encode(flags ? `(?${flags})${source}` : source),
      template === undefined ? "-" : encode(template),
      ...texts.map(encode),
    ].join(" "),
  );
  const { stdout, stderr, status, error } = run(ENGINES[engine].command, `${lines.join("\n")}\n`);
  if (status !== 0) throw error ?? new Error(stderr);
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
