import type { SourceLanguage } from "../analysis/language.js";
import { classAround, sharing } from "../classes/declarations.js";
import { locator } from "../classes/namespaces.js";
import { CONSTANTS } from "./constants.js";
import { ENGINE } from "./engine.js";
import { STRINGS } from "./steps.js";
import { SYNTAX } from "./syntax.js";

/** C#, with `System.Text.RegularExpressions` and its attributes. */
export const CSHARP: SourceLanguage = {
  syntax: SYNTAX,
  modules: {
    locate: locator(".cs"),
    sharing,
    classOf: (name) => (name.type === "this" ? classAround(name) : undefined),
  },
  constants: CONSTANTS,
  strings: STRINGS,
  engine: ENGINE,
};
