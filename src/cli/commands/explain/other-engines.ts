import { dialectNamed } from "../../../dialects/registry.js";
import type { OtherEngine } from "../../../explain/other-engines.js";

/** Says that a pattern is linear only because of the engine that was assumed. */
export function describeOtherEngines(assumed: string, engines: readonly OtherEngine[]): string[] {
  return [
    `Its time is linear in ${dialectNamed(assumed).title}, which was assumed, and which never backtracks.`,
    ...engines.map(({ dialect, isPorted, growth }) => {
      const { title } = dialectNamed(dialect);
      return isPorted
        ? `Written for an engine that backtracks, such as ${title}, it can be ${growth}.`
        : `In ${title} it can be ${growth}: give --dialect ${dialect} to see why.`;
    }),
  ];
}
