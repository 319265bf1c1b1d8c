import { SCALAR_VALUES } from "../../core/characters.js";
import type { DialectDefinition } from "../dialect.js";
import { PORTABLE_TARGET } from "./write.js";

/** The syntax that a JSON Schema needs. It is only written, and only as checks. */
export const PORTABLE: Pick<DialectDefinition, "alphabet" | "checksTarget"> = {
  alphabet: SCALAR_VALUES,
  checksTarget: () => PORTABLE_TARGET,
};

/** How the one backtracking engine among its readers takes a portable pattern. */
export const PORTABLE_READER = { dialect: "js", flags: "u" } as const;
