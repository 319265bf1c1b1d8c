import { GUESSING } from "../general/guessing.js";
import { POSITIONS } from "../general/position-search.js";
import { COLOURING } from "../procedures/colouring.js";
import { DECOMPOSITION } from "../procedures/decomposition/decomposition.js";
import { EXCLUSIONS } from "../procedures/exclusions.js";
import { NIELSEN } from "../procedures/nielsen/nielsen.js";
import { ONE_LETTER } from "../procedures/one-letter.js";
import type { Procedure } from "../procedures/procedure.js";
import { SYNCHRONIZATION } from "../procedures/synchronization.js";
import type { Method } from "../task.js";
import { ALL_CASES, REGULAR, RELAXATION, TABLES } from "./regular.js";

/** A method is given all the open assertions. A procedure is given one conjunction of literals at a time. */
export type Step = Method | Procedure;

/** The whole strategy, in the order of the steps' turns. Any sublist is a strategy too. */
export const STRATEGY: readonly Step[] = [
  REGULAR,
  TABLES,
  POSITIONS,
  EXCLUSIONS,
  COLOURING,
  ONE_LETTER,
  SYNCHRONIZATION,
  NIELSEN,
  DECOMPOSITION,
  GUESSING,
  RELAXATION,
  ALL_CASES,
];
