import { failureOf } from "../../failure.js";
import type { Thread } from "./thread.js";
import type { Report } from "./worker/lint.js";
import type { Source } from "./worker/source.js";

/** The two threads of a server. */
export interface Threads {
  /** Lints with the full limits, and so may be busy for long. */
  readonly thorough: Thread;
  /** Has a short time limit, for drafts and for what the user is waiting on. */
  readonly quick: Thread;
}

/** Keystrokes that follow each other within this time lead to one check. */
const TYPING_PAUSE_MS = 100;
/** A check that has no report after this time gets a draft. */
const DRAFT_AFTER_MS = 700;

/** The linting of one version of a document. A draft comes first if it is slow, so a hard pattern hides no other. */
export class Check {
  /** The latest report. */
  report: Report | undefined;
  /** Whether that report is a draft, which had a short time limit. */
  isDraft = false;
  /** Settles with the first report, or when the check is dropped. */
  readonly ready: Promise<void>;
  readonly #whole = new AbortController();
  readonly #draft = new AbortController();
  readonly #timers: readonly NodeJS.Timeout[];
  #settle = () => {};

  constructor(threads: Threads, sourceOf: () => Source, onReport: (report: Report) => void) {
    this.ready = new Promise((resolve) => {
      this.#settle = resolve;
    });
    const lint = async (isDraft: boolean) => {
      const [thread, { signal }] = isDraft ? [threads.quick, this.#draft] : [threads.thorough, this.#whole];
      const report = await thread
        .run("lint", sourceOf(), signal)
        .catch((error) => (isDraft ? undefined : reportOfCrash(error)));
      if (report === undefined || signal.aborted) return;
      if (!isDraft) this.#draft.abort();
      [this.report, this.isDraft] = [report, isDraft];
      onReport(report);
      this.#settle();
    };
    this.#timers = [setTimeout(lint, TYPING_PAUSE_MS, false), setTimeout(lint, DRAFT_AFTER_MS, true)];
  }

  /** Stops the work. No report follows. */
  drop(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#whole.abort();
    this.#draft.abort();
    this.report = undefined;
    this.#settle();
  }
}

function reportOfCrash(error: unknown): Report {
  return { stamps: new Map(), unread: { reason: failureOf(error).message, isFault: true } };
}
