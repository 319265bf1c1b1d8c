// Types are not followed, so a method with the name of one of the crate's may be that of a trait.
import { remember } from "../../../core/remember.js";
import type { Node } from "../syntax/node.js";
import type { SourceFile } from "../syntax/source-file.js";

/** The types in which a compiled pattern is followed. */
const HOLDER = /\b(?:Regex(?:Set)?|Result|Option|Lazy(?:Lock|Cell)?|Arc|Rc|Box)\b/;

const known = new WeakMap<SourceFile, ReadonlySet<string>>();

/** The methods that a file's traits give to a compiled pattern, or to what holds one. */
export function traitMethodsIn(file: SourceFile): ReadonlySet<string> {
  return remember(known, file, () => {
    const items: Node[] = [];
    const stack = /\bimpl\b/.test(file.text) ? [file.parsed.root] : [];
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (node.type === "impl_item" || node.type === "trait_item") items.push(node);
      for (const child of node.children) stack.push(child);
    }
    const impls = items.filter(mayApplyToPattern);
    // A trait's default methods stand only in its definition.
    const names = new Set(impls.flatMap((impl) => impl.get("trait")?.text.match(/\w+/g) ?? []));
    const traits = items.filter((item) => names.has(item.get("name")?.text ?? ""));
    const members = [...impls, ...traits].flatMap((item) => item.get("body")?.children ?? []);
    return new Set(members.flatMap((member) => member.get("name")?.text ?? []));
  });
}

function mayApplyToPattern(impl: Node): boolean {
  const type = impl.get("trait") && impl.get("type")?.text;
  if (type === undefined) return false;
  const parameters = impl.get("type_parameters")?.children.map(({ text }) => /^\w+/.exec(text)?.[0]) ?? [];
  return HOLDER.test(type) || parameters.includes(type.split(/[&\s]/).at(-1));
}
