export { splitLiteral } from "../input/js-literal.js";
