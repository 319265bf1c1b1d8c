import { html } from "../page/dom.js";
import type { Fields } from "../page/fields.js";

/** A drop-down list for a field. `choices` gives the words for each value. */
export function selectBox(
  fields: Fields,
  name: string,
  choices: Readonly<Record<string, string>>,
  label?: string,
): HTMLSelectElement {
  const options = Object.entries(choices).map(([value, text]) => html("option", { value }, text));
  const select = html("select", { "aria-label": label }, ...options);
  select.value = fields.choice(name, choices);
  select.addEventListener("change", () => fields.set(name, select.value));
  return select;
}

/** A labelled check box for a field. */
export function checkBox(fields: Fields, name: string, label: string): HTMLLabelElement {
  const input = html("input", { type: "checkbox" });
  input.checked = fields.isOn(name);
  input.addEventListener("change", () => fields.set(name, input.checked ? "1" : ""));
  return html("label", { class: "check" }, input, label);
}
