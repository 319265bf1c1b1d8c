import type { Limits } from "reglang";
import type { Channel } from "./channel.js";
import type { Fields } from "./fields.js";

/** What a view works with. */
export interface Workbench {
  readonly fields: Fields;
  /** Runs the view's main query. */
  readonly main: Channel;
  /** Runs a second query, which neither waits for the main one nor cancels it. */
  readonly side: Channel;
  /** Runs a third in the same way. */
  readonly extra: Channel;
}

/** A view that is on the page. */
export interface MountedView {
  readonly element: HTMLElement;
  /** Asks the queries that the fields now stand for. */
  refresh(limits: Limits): void;
}

/** One of the playground's pages. */
export interface View {
  /** Its name in links. */
  readonly id: string;
  readonly name: string;
  readonly heading: string;
  /** The fields of each worked example, by its title. The view opens on the first. */
  readonly examples: Readonly<Record<string, Readonly<Record<string, string>>>>;
  mount(workbench: Workbench): MountedView;
}
