/** What an element can hold. A string is always a text node, which is why no text can become markup. */
export type Content = Node | string | false | undefined;

type Attributes = Readonly<Record<string, string | number | undefined>>;

let idCount = 0;

/** Makes an HTML element. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...content: Content[]
): HTMLElementTagNameMap[Tag] {
  return furnish(document.createElement(tag), attributes, content);
}

/** Makes an SVG element. */
export function svg(tag: keyof SVGElementTagNameMap, attributes: Attributes, ...content: Content[]): SVGElement {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, content);
}

/** Replaces what an element holds, which ends its wait for an answer. */
export function fill(element: Element, ...content: Content[]): void {
  element.replaceChildren(...content.filter((item) => item !== false && item !== undefined));
  element.removeAttribute("aria-busy");
}

/** Marks what elements hold as out of date, until each is next filled. */
export function markBusy(elements: readonly Element[]): void {
  for (const element of elements) element.setAttribute("aria-busy", "true");
}

/** An `id` that no other element has. */
export function uniqueId(): string {
  return `id-${++idCount}`;
}

function furnish<Target extends Element>(element: Target, attributes: Attributes, content: Content[]): Target {
  fill(element, ...content);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(name, String(value));
  }
  return element;
}
