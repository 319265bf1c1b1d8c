export { type CharLike, SmtChar } from "./smt-char.js";
export { type Integer, SmtString, type StringLike } from "./smt-string.js";
