import { dialectNamed } from "../../../dialects/registry.js";
import type { OtherEngine } from "../../../explain/other-engines.js";

/** Says that a pattern is linear only because of the engine that was assumed. */
export function describeOtherEngines(assumed: string, engines: readonly OtherEngine[]): string[] {
  return [
    `Its time is linear in ${dialectNamed(assumed).title}, which was assumed, and which never backtracks.`,
    ...Array.from(new Set(engines.map(({ growth }) => growth)), (growth) => {
      const alike = engines.filter((engine) => engine.growth === growth);
      const [{ dialect, isPorted }] = alike;
      const titles = alike
        .map((engine) => dialectNamed(engine.dialect).title)
        .join(", ")
        .replace(/, ([^,]+)$/, " and $1");
      return isPorted
        ? `Written for an engine that backtracks, such as ${titles}, it can be ${growth}.`
        : `In ${titles} it can be ${growth}: give --dialect ${dialect} to see why.`;
    }),
  ];
}
