import { Budget, checkStringLength } from "../../../core/limits.js";
import type { Language } from "../../../language/language.js";
import { Status, UsageError } from "../../failure.js";
import { limitsOf, type SelectionOptions } from "../../options.js";
import { listLine } from "../../output/strings.js";
import type { Terminal } from "../../output/terminal.js";
import { select } from "../../selection.js";

interface CountOptions extends SelectionOptions {
  readonly list?: boolean;
  readonly number?: number;
}

/** A list is written once this many code units, or milliseconds, have gathered. */
const BATCH_LENGTH = 16_384;
const BATCH_MS = 100;

/** `reglang count` */
export async function runCount(patterns: string[], options: CountOptions, terminal: Terminal): Promise<Status> {
  const { language } = await select(patterns, options, terminal);
  const { minLength, maxLength, number, json } = options;
  const limits = limitsOf(options);
  if (!options.list) {
    // In JSON too the count is a string, since most readers would round a large number.
    const count = String(language.count({ ...limits, minLength, maxLength }));
    await (json ? terminal.printJson(count) : terminal.print(count));
    return Status.success;
  }

  // Only the reader of a pipe can put an end to an endless list.
  const mustEnd = json || terminal.host.stdout.isTTY;
  if (mustEnd && number === undefined && maxLength === undefined && !language.isFinite(limits)) {
    throw new UsageError("there are infinitely many strings; bound the list with -n or --max-length");
  }
  const strings = listStrings(language, options);
  await (json ? terminal.printJson(gather(strings)) : printInBatches(strings, terminal));
  return Status.success;
}

/** The default time limit applies to each string, so that a long list can be streamed. `--timeout` bounds them all. */
function* listStrings(language: Language, options: CountOptions): Generator<string> {
  const { minLength, maxLength, number = Infinity } = options;
  const limits = limitsOf(options);
  const whole = new Budget({ timeoutMs: limits.timeoutMs ?? Infinity });
  let listed = 0;
  for (const text of language.strings({ ...limits, minLength, maxLength })) {
    yield text;
    if (++listed === number) return;
    whole.tick(text.length + 100);
  }
}

function gather(strings: Iterable<string>): string[] {
  let length = 0;
  return Array.from(strings, (text) => {
    length += text.length + '"",'.length;
    checkStringLength(length);
    return text;
  });
}

async function printInBatches(strings: Iterable<string>, terminal: Terminal): Promise<void> {
  let batch = "";
  let due = 0;
  try {
    for (const text of strings) {
      batch += `${listLine(text, terminal)}\n`;
      if (batch.length < BATCH_LENGTH && performance.now() < due) continue;
      await terminal.write(batch);
      if (terminal.isClosed) return;
      [batch, due] = ["", performance.now() + BATCH_MS];
    }
  } finally {
    await terminal.write(batch);
  }
}
