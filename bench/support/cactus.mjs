// Draws a cactus plot: for each solver, how many scripts it decides if each may take so long. Further right is better.

const [WIDTH, HEIGHT] = [720, 400];
const AREA = { left: 70, right: WIDTH - 30, top: 40, bottom: HEIGHT - 50 };
/** Times below this are drawn at it. */
const LEAST_MS = 0.1;
/** Lines differ in their dashes too, for readers who do not tell the colours apart. */
const STYLES = [
  'stroke="#0072b2"',
  'stroke="#d55e00" stroke-dasharray="8 4"',
  'stroke="#009e73" stroke-dasharray="2 3"',
];

const escaped = (text) => `${text}`.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const grouped = (number) => number.toLocaleString("en-US");
const label = (x, y, anchor, text) => `<text x="${x}" y="${y}" text-anchor="${anchor}">${escaped(text)}</text>`;
const gridLine = (x1, y1, x2, y2) => `<path d="M${x1} ${y1}L${x2} ${y2}" stroke="#ddd"/>`;

/** At most eleven round numbers from 0 up to `most`. */
function roundNumbersUpTo(most) {
  const unit = 10 ** Math.max(0, Math.floor(Math.log10(most)) - 1);
  const step = [1, 2, 5, 10].map((factor) => factor * unit).find((each) => most / each <= 10);
  return Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
}

/** An SVG image. `series` has `{ name, times }` for each solver, with the milliseconds of each script that it decided. */
export function cactusPlot(series, scripts, limitMs) {
  const x = (count) => Math.round(AREA.left + (count / scripts) * (AREA.right - AREA.left));
  const heightOf = (ms) => Math.log(Math.max(ms, LEAST_MS) / LEAST_MS) / Math.log(limitMs / LEAST_MS);
  const y = (ms) => Math.round(AREA.bottom - heightOf(ms) * (AREA.bottom - AREA.top));
  const decades = Array.from({ length: Math.ceil(Math.log10(limitMs / LEAST_MS)) }, (_, i) => LEAST_MS * 10 ** i);
  const title = `Scripts decided, of ${grouped(scripts)}, within a time for each`;
  const curves = series.flatMap(({ name, times }, index) => {
    const points = new Set(times.toSorted((a, b) => a - b).map((ms, i) => `${x(i + 1)},${y(ms)}`));
    const style = `fill="none" stroke-width="2" ${STYLES[index % STYLES.length]}`;
    const row = AREA.bottom - 20 * (series.length - index);
    return [
      `<polyline points="${[...points].join(" ")}" ${style}/>`,
      `<path d="M${AREA.right - 150} ${row}h30" ${style}/>`,
      label(AREA.right - 112, row + 4, "start", `${name}: ${grouped(times.length)}`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="sans-serif" font-size="13" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${HEIGHT}" fill="#fff"/>`,
    ...[...decades, limitMs].flatMap((ms) => [
      gridLine(AREA.left, y(ms), AREA.right, y(ms)),
      label(AREA.left - 8, y(ms) + 4, "end", grouped(ms)),
    ]),
    ...roundNumbersUpTo(scripts).flatMap((count) => [
      gridLine(x(count), AREA.top, x(count), AREA.bottom),
      label(x(count), AREA.bottom + 18, "middle", grouped(count)),
    ]),
    label(AREA.left - 8, AREA.top - 18, "end", "ms"),
    label((AREA.left + AREA.right) / 2, HEIGHT - 10, "middle", title),
    ...curves,
    "</svg>\n",
  ].join("\n");
}
