import type { Budget } from "../../core/limits.js";
import type { Random } from "../../core/random.js";
import type { Domain } from "../../engine/domain.js";
import type { Expression } from "../../engine/expression.js";
import { conjunctionsOf, type WideFormula } from "./formula.js";
import { ConjunctionSearch, findString } from "./search.js";

/** What is asked of the samples. */
export interface Request {
  readonly count: number;
  readonly unique: boolean;
  readonly random: Random;
  /** So many strings of a regular language, or none if it is empty. */
  draw(expression: Expression, count: number): string[];
  /** All strings of the formula, in order. */
  list(): Iterable<string>;
}

/** How many strings are drawn from an upper bound at a time, at most. */
const BATCH = 16;
/** After so many draws in a row with no new string, drawing has stopped paying. */
const MAX_IDLE_DRAWS = 200;
/** A larger request draws several strings for each choice of values, since each choice needs a sampler of its own. */
const MAX_VALUATIONS = 256;

/**
 * Random strings of a formula. One that is drawn from an upper bound seldom repeats its groups. So it only lends their
 * texts, and another is drawn in which the groups hold just those. The matcher checks each.
 */
export function sampleFormula(formula: WideFormula, domain: Domain, request: Request, budget: Budget): string[] {
  const { count, unique, random, draw } = request;
  const searches = conjunctionsOf(formula, budget).map(
    (conjunction) => new ConjunctionSearch(conjunction, domain, budget),
  );
  const uppers = searches.map((search) => search.candidates("upper", []));
  const pools = searches.map((): string[] => []);
  const samples: string[] = [];
  const seen = new Set<string>();
  const keep = (text: string): boolean => {
    budget.addStates(1 + (text.length >> 7));
    if (unique && seen.size === seen.add(text).size) return false;
    return samples.push(text) > 0;
  };

  for (let idle = 0; samples.length < count && idle < MAX_IDLE_DRAWS; idle++) {
    const index = random.below(searches.length);
    const search = searches[index];
    if (pools[index].length === 0) pools[index] = draw(uppers[index], BATCH);
    const near = pools[index].pop();
    if (near === undefined) continue;
    const repaired = (values: string[]) =>
      values.length > 0 ? draw(search.candidates("lower", values), Math.ceil(count / MAX_VALUATIONS)) : [];
    for (const text of search.holds(near) ? [near] : repaired(search.valuesNear(near))) {
      if (search.holds(text) && keep(text)) idle = 0;
    }
  }
  if (samples.length >= count) return samples.slice(0, count);

  const example = samples[0] ?? findString(formula, domain, budget);
  if (example === undefined) return [];
  if (!unique) return Array.from({ length: count }, (_, at) => samples[at % samples.length] ?? example);
  for (const text of request.list()) if (keep(text) && samples.length === count) break;
  return samples;
}
