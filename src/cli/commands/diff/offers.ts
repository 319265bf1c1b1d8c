import { remember } from "../../../core/remember.js";
import { findPatterns, formatOf } from "../../../files/formats.js";
import type { Project } from "../../../files/project.js";

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
/** A module without any of these gives an importer nothing. */
const MAY_EXPORT = /export|\\[ux]/;

/** Tells which changed files may give their importers something else than before. */
export class Offers {
  readonly #projects: readonly Project[];
  readonly #answers = new Map<string, boolean>();

  /** Takes the old and the new state of a repository. */
  constructor(projects: readonly Project[]) {
    this.#projects = projects;
  }

  /** Takes note of the offers of a file's two versions, so that they are not parsed again. */
  note(place: string, before: string | undefined, after: string | undefined): void {
    if (SCRIPT.test(place) && before !== undefined && after !== undefined) this.#answers.set(place, before !== after);
  }

  /** False only if no importer can tell the two versions of a file apart. */
  async mayDiffer(place: string): Promise<boolean> {
    const answer = this.#answers.get(place) ?? (await this.#compare(place));
    return remember(this.#answers, place, () => answer);
  }

  /** Whether `mayDiffer` holds of any of some files. */
  async mayAnyDiffer(places: Iterable<string>): Promise<boolean> {
    for (const place of places) if (await this.mayDiffer(place)) return true;
    return false;
  }

  async #compare(place: string): Promise<boolean> {
    const format = SCRIPT.test(place) && formatOf(place);
    if (!format) return true;
    const [before, after] = this.#projects.map((project) => project.read(place));
    if (before === undefined || after === undefined) return true;
    if (!MAY_EXPORT.test(before + after)) return false;
    const offerIn = async (text: string) => (await findPatterns(text, format, { path: place, offer: true })).offer;
    const offer = await offerIn(after);
    return offer === undefined || offer !== (await offerIn(before));
  }
}
