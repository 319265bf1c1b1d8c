export { Lengths } from "../explain/lengths.js";
