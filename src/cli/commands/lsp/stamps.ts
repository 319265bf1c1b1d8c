// Not every editor reports changes on the disk, so the server looks for them itself.
import { statSync } from "node:fs";

/** The stamp that each file or folder had just before it was read, by its path. */
export type Stamps = Map<string, string>;

/** A text that changes when a file is written, replaced, made or removed. */
export function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : "absent";
  } catch {
    return "unreachable";
  }
}

/** Whether any of the files has changed since it was stamped. */
export function hasChanged(stamps: Stamps): boolean {
  return [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
}
