/**
 * All that was entered in one view, in the form that a link holds. A link can hold anything, so each reader gives a
 * usable value whatever is there.
 */
export class Fields {
  readonly #values: URLSearchParams;
  readonly #onChange: () => void;

  constructor(query: string, onChange: () => void) {
    this.#values = new URLSearchParams(query);
    this.#onChange = onChange;
  }

  /** A text, with its line ends as a text box would make them. */
  text(name: string): string {
    return (this.#values.get(name) ?? "").replace(/\r\n?/g, "\n");
  }

  /** Whether a check box is on. */
  isOn(name: string): boolean {
    return this.#values.get(name) === "1";
  }

  /** One of the keys of `choices`, by default the first. */
  choice<Key extends string>(name: string, choices: Readonly<Record<Key, unknown>>): Key {
    const keys = Object.keys(choices) as Key[];
    return keys.find((key) => key === this.#values.get(name)) ?? keys[0];
  }

  /** A whole number, by default 0. */
  count(name: string): number {
    const text = this.text(name);
    return /^\d{1,9}$/.test(text) ? Number(text) : 0;
  }

  /** Changes a value. An empty one is left out of the link. */
  set(name: string, value: string): void {
    if (value === "") this.#values.delete(name);
    else this.#values.set(name, value);
    this.#onChange();
  }

  /** The part of a link after its `?`. */
  toString(): string {
    return this.#values.toString();
  }
}
