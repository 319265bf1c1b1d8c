import { copyButton } from "../controls/copy-button.js";
import { fill, html } from "./dom.js";
import { examplesOf, writeLink } from "./links.js";
import type { View } from "./view.js";

/** What surrounds every view: the navigation, the heading, the links to examples and the footer. */
export class Frame {
  readonly #tabs: Map<View, HTMLAnchorElement>;
  readonly #intro = html("div", { class: "intro" });
  readonly #content = html("div");
  readonly #settings = html("div");
  #view: View | undefined;

  constructor(views: readonly View[], currentLink: () => string) {
    this.#tabs = new Map(
      views.map((view) => [view, html("a", { href: writeLink({ view, query: undefined }) }, view.name)]),
    );
    const brand = html("p", { class: "brand" }, html("img", { src: "icon.svg", alt: "" }), "reglang");
    const tabs = html("nav", { class: "tabs", "aria-label": "Views" }, ...this.#tabs.values());
    const licences = html("a", { href: "licences.txt" }, "Licences");
    document.body.append(
      html("header", { class: "masthead" }, brand, tabs, copyButton("link", currentLink, "Copy link")),
      html("main", {}, this.#intro, this.#content),
      html(
        "footer",
        {},
        html("p", {}, "Every answer is exact, and worked out in your browser. ", licences),
        this.#settings,
      ),
    );
  }

  /** Puts a view on the page. Within one view the links stay, so that one that has the focus keeps it. */
  show(view: View, content: Element, settings: Element): void {
    fill(this.#content, content);
    fill(this.#settings, settings);
    if (view === this.#view) return;
    this.#view = view;
    document.title = `${view.name} · reglang playground`;
    for (const [other, tab] of this.#tabs) tab.ariaCurrent = other === view ? "page" : null;
    const links = examplesOf(view).map(({ title, query }) => html("a", { href: writeLink({ view, query }) }, title));
    fill(
      this.#intro,
      html("h1", {}, view.heading),
      html("nav", { class: "examples", "aria-label": "Examples" }, ...links),
    );
  }
}
