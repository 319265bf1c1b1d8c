import type { Viz } from "@viz-js/viz";

type Point = readonly [x: number, y: number];

/** A stroke of a drawing. Graphviz's output is reduced to these numbers and plain texts, so it carries no markup. */
export type Shape =
  | { readonly kind: "circle"; readonly center: Point; readonly radius: number }
  | { readonly kind: "curve" | "arrowhead"; readonly points: readonly Point[] }
  | { readonly kind: "text"; readonly center: Point; readonly text: string };

/** A state or a transition. */
interface Part {
  readonly role: "state" | "accepting" | "transition";
  readonly shapes: readonly Shape[];
}

/** A laid-out automaton, with its origin at the top left. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly parts: readonly Part[];
}

/** The part of Graphviz's JSON output that is read here. */
interface Layout {
  readonly bb: string;
  readonly objects: readonly (LaidOutItem & { readonly name: string; readonly shape: string })[];
  readonly edges: readonly (LaidOutItem & { readonly label?: string })[];
}

type LaidOutItem = Partial<Record<"_draw_" | "_hdraw_" | "_ldraw_", Operation[]>>;

type Operation =
  | { readonly op: "e" | "E"; readonly rect: readonly number[] }
  | { readonly op: "b" | "P"; readonly points: readonly Point[] }
  | { readonly op: "T"; readonly pt: Point };

/** The page draws labels in its own monospace font, whose characters are as wide as Courier's. */
const FONT = { fontname: "Courier", fontsize: 13 };

let graphviz: Viz | undefined;

/** Lays out DOT text. Graphviz is large, so it is fetched by the first call. */
export async function layOut(dot: string): Promise<Drawing> {
  graphviz ??= await (await import("@viz-js/viz")).instance();
  const layout = graphviz.renderJSON(dot, {
    yInvert: true,
    graphAttributes: { ranksep: 0.35, nodesep: 0.3 },
    nodeAttributes: { ...FONT, margin: 0.02, width: 0.4, height: 0.4 },
    edgeAttributes: { ...FONT, arrowsize: 0.7 },
  }) as Layout;
  const [left, top, right, bottom] = layout.bb.split(",").map(Number);
  // The point is only the tail of the arrow to the initial state.
  const states = layout.objects
    .filter(({ shape }) => shape !== "point")
    .map(
      (state): Part => ({
        role: state.shape === "doublecircle" ? "accepting" : "state",
        shapes: shapesOf(state, state.name),
      }),
    );
  const transitions = layout.edges.map(
    (edge): Part => ({ role: "transition", shapes: shapesOf(edge, plainText(edge.label ?? "")) }),
  );
  return { width: right - left, height: Math.abs(bottom - top), parts: [...transitions, ...states] };
}

/** The text of a DOT label. Graphviz's own drawing operations have it too, but with some backslashes doubled. */
function plainText(label: string): string {
  return label.replaceAll("\\\\", "\\").replaceAll("&amp;", "&");
}

function shapesOf({ _draw_ = [], _hdraw_ = [], _ldraw_ = [] }: LaidOutItem, text: string): Shape[] {
  return [..._draw_, ..._hdraw_, ..._ldraw_].flatMap((operation): Shape[] => {
    switch (operation.op) {
      case "e":
      case "E":
        return [{ kind: "circle", center: [operation.rect[0], operation.rect[1]], radius: operation.rect[2] }];
      case "b":
        return [{ kind: "curve", points: operation.points }];
      case "P":
        return [{ kind: "arrowhead", points: operation.points }];
      case "T":
        return [{ kind: "text", center: operation.pt, text }];
      default:
        // Colours and fonts are left to the page's style sheet.
        return [];
    }
  });
}
