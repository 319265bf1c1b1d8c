export { splitLiteral } from "../dialects/js/literal.js";
