import { age, bool, caseFolding, generalCategory, perl, script, segment } from "./index.js";
import { RustUnicode } from "./rust-unicode.js";

/** Rust's Unicode look-ups with every group, so none of them fails with `missingGroup`. */
export const fullRustUnicode: RustUnicode = /* @__PURE__ */ new RustUnicode([
  age,
  bool,
  caseFolding,
  generalCategory,
  perl,
  script,
  segment,
]);
