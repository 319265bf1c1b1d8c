/** How often each rewrite, lemma and step of the search was used. */
export class Statistics {
  readonly counts: Map<string, number> = new Map([["checks", 0]]);

  /** Adds to the count of this name. */
  count(name: string, times = 1): void {
    if (times > 0) this.counts.set(name, (this.counts.get(name) ?? 0) + times);
  }
}
