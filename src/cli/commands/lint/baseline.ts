// A run speaks only for the paths and rules that it was given, so the baseline's other entries are neither stale nor dropped.
import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { type Baseline, printBaseline } from "../../../configuration/baseline.js";
import { countProblems, type KnownProblem, KnownProblems } from "../../../configuration/problems.js";
import { showPattern } from "../../../core/abbreviation.js";
import { escapeInvisible } from "../../../core/display.js";
import { createFile, replaceFile } from "../../files/replace.js";
import { pathIn, type Setup } from "../../files/setup.js";
import { counted } from "../../output/layout.js";
import { isChosen, type LintOptions } from "./options.js";
import type { ProjectResult } from "./project.js";

/** A finished run over some paths. */
export interface Run extends Pick<ProjectResult, "results"> {
  readonly paths: readonly string[];
  readonly options: LintOptions;
  readonly setup: Setup;
  readonly directory: string;
}

/** The entries of the baseline that no longer apply, each with a line that tells of it. */
export function staleEntries(run: Run): { readonly count: number; readonly message: string }[] {
  const { setup, results, options, directory } = run;
  return [...setup.baseline].flatMap(([file, known]) => {
    const stale = results.get(file)?.stale ?? (isGone(file, run) ? known : []);
    const name = escapeInvisible(relative(directory, resolve(setup.root, file)));
    return stale
      .filter((entry) => wasSought(entry, options))
      .map(({ kind, source, count }) => {
        const what = kind === "unread" ? kind : `${kind} of ${showPattern(source, 60)}`;
        const copies = count === 1 ? "" : ` (${count} copies)`;
        return { count, message: `${name}: an entry of the baseline is stale: ${what}${copies}` };
      });
  });
}

/** Records the problems of a run, and gives a sentence that says so. */
export async function writeBaseline(run: Run): Promise<string> {
  const { setup, directory } = run;
  const baseline = renewed(run);
  const name = escapeInvisible(relative(directory, setup.baselinePath));
  const text = printBaseline(baseline);
  if (setup.baselineBytes === undefined) await createFile(setup.baselinePath, name, text);
  else await replaceFile(setup.baselinePath, name, setup.baselineBytes, Buffer.from(text));
  const total = [...baseline.values()].flat().reduce((sum, { count }) => sum + count, 0);
  return `Wrote ${name}, with ${counted(total, "known problem")}.`;
}

function renewed(run: Run): Baseline {
  const { setup, results, options } = run;
  const files = new Set([...setup.baseline.keys(), ...results.keys()]);
  return new Map(
    Array.from(files, (file) => {
      const found = countProblems(results.get(file)?.problems ?? []);
      const [isCovered, foundNow] = [results.has(file) || isGone(file, run), new KnownProblems(found)];
      const isKept = (old: KnownProblem) => !(isCovered && wasSought(old, options)) && !foundNow.countOf(old);
      return [file, [...found, ...(setup.baseline.get(file) ?? []).filter(isKept)]];
    }),
  );
}

/** Whether the run would have met a problem, if it were still there. */
function wasSought({ kind }: KnownProblem, options: LintOptions): boolean {
  if (kind === "unread") return true;
  if (kind === "invalid" || kind === "undecided") return options.rule === undefined && options.skip === undefined;
  return isChosen(kind, options);
}

/** Whether a file that was not linted lies under the run's paths, and has been deleted or is now ignored. */
function isGone(file: string, { paths, setup, directory }: Run): boolean {
  const place = resolve(setup.root, file);
  const isInside = paths.some((path) => !/^\.\.(?:\/|$)/.test(pathIn(resolve(directory, path), place)));
  return isInside && (!existsSync(place) || setup.configuration.ignores(file));
}
