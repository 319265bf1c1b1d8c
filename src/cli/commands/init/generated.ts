import { resolve } from "node:path";
import { bytesOf } from "../../files/project.js";
import { type GitPlace, splitNul, tryGit } from "../../git/git.js";

/** How far into a file its heading may reach. */
const HEAD_BYTES = 1500;

const HEADINGS = [
  /^[ \t]*(?:\/\/|\/?\*|#|<!--).{0,200}(?:@generated|DO NOT EDIT|\b[Tt]his file (?:is|was|has been) (?:auto-?|automatically )?generated)/m,
  // A library's licence with its version, which a build puts at the top of what it distributes.
  /^\s*\/\*(?:!|\*?[\s*]*@license)(?:(?!\*\/)[\s\S]){0,200}?\bv?\d+\.\d+\.\d+/,
];

/** The files among these that were generated or copied in, as they say themselves or as `.gitattributes` says. */
export function findGenerated(paths: readonly string[], place: GitPlace): string[] {
  const marked = markedForGit(paths, place);
  return paths.filter((path) => {
    const bytes = bytesOf(resolve(place.directory, path));
    const head = String(bytes?.subarray(0, HEAD_BYTES));
    const isCompiled = /^\/\/# sourceMappingURL=/m.test(String(bytes?.subarray(-HEAD_BYTES)));
    return marked.has(path) || isCompiled || HEADINGS.some((heading) => heading.test(head));
  });
}

function markedForGit(paths: readonly string[], place: GitPlace): Set<string> {
  const question = ["check-attr", "-z", "--stdin", "linguist-generated", "linguist-vendored"];
  const { status, stdout } = tryGit(question, place, paths.join("\0"));
  // Each answer is a path, an attribute and its value.
  const words = status === 0 ? splitNul(stdout) : [];
  return new Set(words.filter((_, at) => at % 3 === 0 && ["set", "true"].includes(words[at + 2])));
}
