import Module from "node:module";
import { isAbsolute, join } from "node:path";

/** The user's own folder for reglang's caches, if there is one. */
export function cacheFolderOf(env: Readonly<Record<string, string | undefined>>): string | undefined {
  const folder = env.XDG_CACHE_HOME || env.LOCALAPPDATA || join(env.HOME ?? "", ".cache");
  return isAbsolute(folder) ? join(folder, "reglang") : undefined;
}

/**
 * Lets Node keep compiled code between runs, which it can from version 22.8. It checks each file against a checksum,
 * and passes over any trouble. Its default folder is shared with other users, so the user's own is named.
 */
export function enableCompileCache(env: Readonly<Record<string, string | undefined>>): void {
  const folder = cacheFolderOf(env);
  const loader: object & { enableCompileCache?: (folder: string) => unknown } = Module;
  if (folder !== undefined) loader.enableCompileCache?.(folder);
}
