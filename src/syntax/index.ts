// The entry `reglang/syntax`: Rust's regex syntax, with all of Unicode.
export { ClassBytes, ClassUnicode, Hir, isWordCharacter, parse, translate } from "./full.js";
export * from "./shared.js";
