import { type Extent, nodesOf, type PatternTree } from "../../pattern/tree.js";
import { type Reference, type Replacing, splitTemplate, type Template } from "../replacing.js";
import { shorthandSet } from "./sets.js";

/** `Regex.Replace` and `String.Trim`. Case mapping depends on the culture. */
export const DOTNET_REPLACING: Replacing = {
  codeUnits: true,
  readTemplate,
  whitespace: () => shorthandSet("space"),
};

function readTemplate(template: string, tree: PatternTree): Template {
  const syntax = /\$(?:(\d+)|\{(\d+)\}|\{([\p{L}\p{Mn}\p{Nd}\p{Pc}]+)\}|([$&`'+_]))/gu;
  return splitTemplate(template, syntax, ([, bare, braced, name, sign], extent) => {
    const group = (index: number): Reference => ({ ...extent, kind: "group", groups: [index] });
    const [before, after] = [
      { ...extent, kind: "before" },
      { ...extent, kind: "after" },
    ] as const;
    if (sign === undefined) return referenceTo(name ?? Number(bare ?? braced), tree, extent);
    const signs = {
      $: "$",
      "&": group(0),
      "`": before,
      "'": after,
      "+": group(tree.groupCount),
      _: [before, group(0), after],
    };
    return signs[sign as keyof typeof signs];
  });
}

/** A number can fall in a gap, and a balancing group can have a name. */
function referenceTo(key: string | number, { written }: PatternTree, extent: Extent): Reference {
  const name = String(key);
  const groups = nodesOf(written).flatMap((node) => (node.kind === "capture" || node.kind === "balance" ? node : []));
  const found = groups.find((group) => group.name === key || group.index === key);
  const index = key === 0 ? 0 : found?.index;
  return index === undefined
    ? { ...extent, kind: "unknown", name, effect: "literal" }
    : { ...extent, kind: "group", groups: [index] };
}
