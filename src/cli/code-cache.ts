import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";

const COMMANDS = ["compare", "check", "sample", "count", "convert", "explain", "solve"];

/** A file of compiled code for one command. It only saves time, so any trouble with it is passed over. */
export class CodeCache {
  readonly #path: string;
  /** Starts the file, and names the build that the code belongs to. V8 itself checks only the length of the source. */
  readonly #header: Buffer;

  private constructor(path: string, build: string) {
    this.#path = path;
    this.#header = Buffer.from(`${build}\n`);
  }

  /** The cache of a command, in the user's own cache folder, unless there is none or Node's switch turns it off. */
  static open(
    command: string,
    build: string,
    env: Readonly<Record<string, string | undefined>>,
  ): CodeCache | undefined {
    const folder = env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME ?? "", ".cache");
    if (env.NODE_DISABLE_COMPILE_CACHE || !isAbsolute(folder) || !COMMANDS.includes(command)) return undefined;
    return new CodeCache(join(folder, "reglang", `${command}.v8`), build);
  }

  /** The code, if this user stored it for this build. */
  read(): Buffer | undefined {
    try {
      if (!this.#isPrivate()) return undefined;
      const content = readFileSync(this.#path);
      return content.subarray(0, this.#header.length).equals(this.#header)
        ? content.subarray(this.#header.length)
        : undefined;
    } catch {
      return undefined;
    }
  }

  /** Replaces the file in one step, so that a run beside this one never reads half of it. */
  write(compile: () => Buffer): void {
    try {
      mkdirSync(dirname(this.#path), { recursive: true, mode: 0o700 });
      if (!this.#isPrivate()) return;
      const draft = `${this.#path}.${process.pid}`;
      writeFileSync(draft, Buffer.concat([this.#header, compile()]));
      renameSync(draft, this.#path);
    } catch {
      // The next run compiles again.
    }
  }

  /** The code is run, so no one else may be able to have put it there. Windows has neither owners nor modes to check. */
  #isPrivate(): boolean {
    const { uid, mode } = statSync(dirname(this.#path));
    return process.getuid === undefined || (uid === process.getuid() && (mode & 0o022) === 0);
  }
}
