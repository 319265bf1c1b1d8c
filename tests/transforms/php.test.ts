// Random replacements against PHP's `preg_replace`, with patterns that are anchored or share the numbers of their groups.
import { it } from "vitest";
import { Random } from "../../src/core/random.js";
import { Transform } from "../../src/language/transform.js";
import { textsOver } from "../support/js-patterns.js";
import { hasPhp, IN_PHP, runPhp } from "../support/php.js";
import { Answers, patternOver } from "./chains.js";

const RUN = `$result = array_map(fn($job) => preg_replace(pattern($job), $job["replacement"], $given["texts"], $job["count"] ?? -1), $given["jobs"]);`;

it.runIf(hasPhp)(`agrees with preg_replace ${IN_PHP}`, () => {
  const random = new Random(Number(process.env.SEED ?? 1));
  const pick = <Item>(items: readonly Item[]): Item => items[random.below(items.length)];
  const piece = () => patternOver(random, ["a", "b", "[^a]"], 1);
  const jobs = Array.from({ length: 60 }, () => ({
    source: pick([piece(), `${piece()}|`, `(?|(${piece()})|b(a?))+`]),
    flags: pick(["", "u", "A"]),
    replacement: pick(["", "a", "$1", "b\\0", "$2a$1"]),
    count: pick([Infinity, Infinity, 2]),
  }));
  const texts = textsOver(["a", "b", " "], 4).sort((a, b) => a.length - b.length);
  const outputs = runPhp(RUN, { jobs, texts });
  const answers = new Answers(texts);
  for (const [at, { source, flags, ...rest }] of jobs.entries()) {
    const transform = Transform.of([{ kind: "replace", pattern: { dialect: "pcre", source, flags }, ...rest }]);
    const subject = { name: JSON.stringify(jobs[at]), transform, outputs: outputs[at] };
    answers.checkApply(subject);
    answers.checkInput(subject, new RegExp(`^(?:${piece()})$`), /../);
    answers.checkComparison(subject, { name: "no step", transform: Transform.of([]), outputs: texts });
  }
  answers.expectVariety();
});
