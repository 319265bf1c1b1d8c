/**
 * The form in which Rust compares property names and values (UAX #44, rule LM3): without a leading "is", spaces, hyphens,
 * underscores and case. Like regex-syntax, it also drops all that is not ASCII.
 */
export function looseName(name: string): string {
  const prefixed = /^is/i.test(name);
  const loose = (prefixed ? name.slice(2) : name).replace(/[ _\u0080-\uffff-]+/g, "").toLowerCase();
  // "isc" is short for ISO_Comment, and must not turn into the category "C".
  return prefixed && loose === "c" ? "isc" : loose;
}
