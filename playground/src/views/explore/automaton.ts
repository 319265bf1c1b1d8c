import { counted, notice, remark } from "../../controls/notice.js";
import { type Content, html, svg } from "../../page/dom.js";
import type { Automaton } from "../../worker/jobs/explore.js";
import type { Drawing, Shape } from "../../worker/layout.js";
import type { Outcome } from "../../worker/problem.js";

const MARGIN = 8;
/** A drawing grows or shrinks to fit between these scales. Where the smaller does not fit, it scrolls. */
const SCALES = { min: 0.8, max: 1.25 };

/** The drawing of an automaton, or why there is none. */
export function automatonPanel({ value, problem }: Outcome<Automaton>): Content[] {
  if (problem) return [notice(problem.kind, "Not drawn", `The automaton could not be built. ${problem.message}`)];
  const size = `${counted(value.stateCount, "state")} and ${counted(value.transitionCount, "transition")}`;
  if (!value.drawing) return [notice("limit", "Too large to draw", `It has ${size}.`)];
  return [
    html(
      "div",
      { class: "automaton", role: "img", "aria-label": `An automaton with ${size}`, tabindex: 0 },
      draw(value.drawing),
    ),
    remark(`${size}. A double circle accepts, and a character without an arrow rejects.`),
  ];
}

function draw({ width, height, parts }: Drawing): SVGElement {
  const [fullWidth, fullHeight] = [width + 2 * MARGIN, height + 2 * MARGIN];
  const groups = parts.map(({ role, shapes }) => svg("g", { class: role }, ...shapes.map(drawShape)));
  const picture = svg(
    "svg",
    { "aria-hidden": "true", viewBox: `${-MARGIN} ${-MARGIN} ${fullWidth} ${fullHeight}` },
    ...groups,
  );
  picture.style.minWidth = `${fullWidth * SCALES.min}px`;
  picture.style.maxWidth = `${fullWidth * SCALES.max}px`;
  return picture;
}

function drawShape(shape: Shape): SVGElement {
  switch (shape.kind) {
    case "circle":
      return svg("circle", { cx: shape.center[0], cy: shape.center[1], r: shape.radius });
    case "curve":
      return svg("path", { d: `M${shape.points[0]}C${shape.points.slice(1).join(" ")}` });
    case "arrowhead":
      return svg("polygon", { points: shape.points.join(" ") });
    case "text":
      return svg("text", { x: shape.center[0], y: shape.center[1] }, shape.text);
  }
}
