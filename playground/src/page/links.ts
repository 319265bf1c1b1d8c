import type { View } from "./view.js";

/** A view and, unless the link only names the view, its fields. */
export interface Destination {
  readonly view: View;
  readonly query: string | undefined;
}

/** Reads `#view?name=value&…`. A link that names no view leads to the first. */
export function readLink(hash: string, views: readonly View[]): Destination {
  const [, id, query] = /^#([a-z]+)(?:\?(.*))?$/s.exec(hash) ?? [];
  const view = views.find((candidate) => candidate.id === id);
  return view ? { view, query } : { view: views[0], query: undefined };
}

/** The state is in the fragment, which a browser sends to no server. */
export function writeLink({ view, query }: Destination): string {
  return query === undefined ? `#${view.id}` : `#${view.id}?${query}`;
}

/** A view's worked examples, each as the part of a link after its `?`. */
export function examplesOf(view: View): { title: string; query: string }[] {
  return Object.entries(view.examples).map(([title, fields]) => ({ title, query: `${new URLSearchParams(fields)}` }));
}
