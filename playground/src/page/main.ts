import { selectBox } from "../controls/choices.js";
import { compareView } from "../views/compare/view.js";
import { exploreView } from "../views/explore/view.js";
import { portView } from "../views/port/view.js";
import { rulesView } from "../views/rules/view.js";
import { solveView } from "../views/solve/view.js";
import { Channel } from "./channel.js";
import { html } from "./dom.js";
import { Fields } from "./fields.js";
import { Frame } from "./frame.js";
import { type Destination, examplesOf, readLink, writeLink } from "./links.js";
import type { View } from "./view.js";

const VIEWS = [compareView, exploreView, portView, rulesView, solveView];
const TIME_LIMITS = { "5s": "5 seconds", "1s": "1 second", "30s": "30 seconds" };
/** Browsers refuse changes of address that come as fast as keystrokes. */
const ADDRESS_DELAY_MS = 300;

const channels = { main: new Channel(), side: new Channel(), extra: new Channel() };
/** What each view last held, so that going back to it loses nothing. */
const lastQueries = new Map<View, string>();
const frame = new Frame(VIEWS, () => new URL(writeLink(current), location.href).href);
let current: Destination;
let addressTimer: number | undefined;

function open(): void {
  const { view, query } = readLink(location.hash, VIEWS);
  const fields = new Fields(query ?? lastQueries.get(view) ?? examplesOf(view)[0].query, refresh);
  const mounted = view.mount({ fields, ...channels });
  for (const channel of Object.values(channels)) channel.cancel();
  frame.show(view, mounted.element, html("label", {}, "Time limit ", selectBox(fields, "limit", TIME_LIMITS)));
  refresh();

  function refresh(): void {
    current = { view, query: String(fields) };
    lastQueries.set(view, String(fields));
    mounted.refresh({ timeoutMs: Number.parseInt(fields.choice("limit", TIME_LIMITS), 10) * 1000 });
    updateAddressSoon();
  }
}

function updateAddressSoon(): void {
  const { hash } = location;
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => {
    // A link may have been followed whose `hashchange` is still to come.
    if (location.hash === hash) history.replaceState(null, "", writeLink(current));
  }, ADDRESS_DELAY_MS);
}

addEventListener("hashchange", open);
open();
