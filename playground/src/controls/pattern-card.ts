import { DIALECTS, PATTERN_DIALECTS } from "../dialects.js";
import { html } from "../page/dom.js";
import type { Fields } from "../page/fields.js";
import type { Notes, PatternInput } from "../worker/pattern.js";
import { card } from "./card.js";
import { checkBox, selectBox } from "./choices.js";
import { Editor } from "./editor.js";
import { notice, problemNotice } from "./notice.js";

/** The dialects whose patterns have flags apart from their text. */
const WITH_FLAGS: readonly string[] = PATTERN_DIALECTS.filter(({ hasFlags }) => hasFlags).map(({ name }) => name);

/** The controls for one pattern. Its fields are `name`, `name.dialect`, `name.flags` and `name.whole`. */
export class PatternCard {
  readonly element: HTMLElement;
  readonly source: Editor;
  readonly #flags: Editor;
  readonly #fields: Fields;
  readonly #name: string;

  constructor(fields: Fields, name: string, title: string) {
    this.#fields = fields;
    this.#name = name;
    this.source = new Editor(fields, name, { label: title, kind: "pattern" });
    this.#flags = new Editor(fields, `${name}.flags`, { label: `${title} flags`, kind: "flags", placeholder: "flags" });
    const dialect = selectBox(fields, `${name}.dialect`, DIALECTS, `${title} dialect`);
    const slash = () => html("span", { class: "slash", "aria-hidden": "true" }, "/");
    this.element = card(
      title,
      [checkBox(fields, `${name}.whole`, "Whole string"), dialect],
      html("div", { class: "box" }, slash(), this.source.element, slash(), this.#flags.element),
      this.source.notes,
      this.#flags.notes,
    );
    this.element.classList.add("pattern-card", name);
    const showDialect = () => {
      this.element.setAttribute("data-dialect", dialect.value);
      this.#flags.element.hidden = !WITH_FLAGS.includes(dialect.value);
    };
    dialect.addEventListener("change", showDialect);
    showDialect();
  }

  /** The pattern as it now stands. */
  get value(): PatternInput {
    const dialect = this.#fields.choice(`${this.#name}.dialect`, DIALECTS);
    return {
      dialect,
      source: this.#fields.text(this.#name),
      flags: WITH_FLAGS.includes(dialect) ? this.#fields.text(`${this.#name}.flags`) : "",
      whole: this.#fields.isOn(`${this.#name}.whole`),
    };
  }

  /** Puts another pattern of the same dialect in its place. */
  replace({ source, flags }: Pick<PatternInput, "source" | "flags">): void {
    if (!this.#flags.element.hidden) this.#flags.replace(flags);
    this.source.replace(source);
  }

  /** Underlines and explains what is wrong with the pattern, if anything is. */
  report({ problem, warnings }: Notes): void {
    const [faulty, sound] = problem?.inFlags ? [this.#flags, this.source] : [this.source, this.#flags];
    const message = problem
      ? problemNotice(problem)
      : warnings.length > 0 && notice("limit", "Warning", warnings.join(" "));
    faulty.annotate({ faults: problem?.ranges ?? [], message });
    sound.annotate({ faults: [] });
  }
}
