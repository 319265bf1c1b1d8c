import type { SourceLanguage } from "../analysis/language.js";
import { CONSTANTS } from "./constants.js";
import { djangoFunction, routeTablesIn, validatorsIn } from "./django.js";
import { FUNCTIONS, lacking, lettersOf, METHODS } from "./engine.js";
import { MODULES } from "./modules.js";
import { declare } from "./scopes.js";
import { shapeOf } from "./shapes.js";
import { STRINGS } from "./steps.js";

/** Python, with `re` and Django. */
export const PYTHON: SourceLanguage = {
  syntax: { grammar: "tree-sitter-python", shapeOf, declare },
  modules: MODULES,
  constants: CONSTANTS,
  strings: STRINGS,
  engine: {
    dialect: "python",
    mentions: /\bre\b|re_path|regex|__init__\.py$/i,
    callStart: new RegExp(`\\bre\\.(?:compile|${[...METHODS.keys()].join("|")})\\(`, "g"),
    functionNamed: (name) => FUNCTIONS.get(name) ?? djangoFunction(name),
    lacking,
    lettersOf,
    methods: METHODS,
    textMembers: ["pattern"],
    carrierMethods: new Set(),
    carrierFunctions: /^(?:list|tuple|reversed|iter)$/,
    declaredIn: validatorsIn,
    routeTablesIn,
  },
};
