import type { Procedure } from "./procedure.js";

/** The procedures, in the order in which a problem is given to them. */
export const PROCEDURES: readonly Procedure[] = [];
