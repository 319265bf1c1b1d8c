/**
 * The other files of a project, which a finder reads for imported constants. The disk or a git revision may back it.
 * Paths have the form of `FindOptions.path`, from which `joinPath` makes them.
 */
export interface Project {
  /** A file's text, with its lines ending in line feeds, or `undefined` if it cannot be read. */
  read(path: string): string | undefined;
  /** The names of the files in a folder, in order. A folder that cannot be read has none. */
  list(folder: string): readonly string[];
}

/** What a finder asked of a project, found or not. Its result depends on nothing else but its text and options. */
export interface Dependencies {
  readonly files: string[];
  readonly folders: string[];
}

/** A project that notes in `dependencies` each path that it is asked for. */
export function recording(project: Project, { files, folders }: Dependencies): Project {
  const note = (paths: string[], path: string) => {
    if (!paths.includes(path)) paths.push(path);
    return path;
  };
  return { read: (path) => project.read(note(files, path)), list: (folder) => project.list(note(folders, folder)) };
}

/** Joins paths, and resolves `.` and `..`. So `joinPath(file, "..", "b.py")` lies beside the file. */
export function joinPath(...paths: readonly string[]): string {
  const root = paths[0].startsWith("/") ? "/" : "";
  const names: string[] = [];
  for (const name of paths.flatMap((path) => path.split("/"))) {
    if (name === ".." && (root || (names.at(-1) ?? "..") !== "..")) names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return root + names.join("/") || ".";
}
