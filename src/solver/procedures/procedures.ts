import { COLOURING } from "./colouring.js";
import { DECOMPOSITION } from "./decomposition/decomposition.js";
import { NIELSEN } from "./nielsen/nielsen.js";
import { ONE_LETTER } from "./one-letter.js";
import type { Procedure } from "./procedure.js";
import { SYNCHRONIZATION } from "./synchronization.js";

/** The procedures, in the order in which a problem is given to them. */
export const PROCEDURES: readonly Procedure[] = [COLOURING, ONE_LETTER, SYNCHRONIZATION, NIELSEN, DECOMPOSITION];
