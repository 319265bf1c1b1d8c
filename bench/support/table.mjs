// A suite's rows as Markdown. A row that compares with a peer is `{ work, peer, oursMs, peerMs, note }`. Any other row is
// printed as it is, under its keys.

/** A whole number is a count, and is given in full. A measure has three digits. */
const figure = (value) => value.toLocaleString("en-US", Number.isInteger(value) ? {} : { maximumSignificantDigits: 3 });

function change(value, baseline) {
  const percent = Math.round((value / baseline - 1) * 100);
  return `${percent > 0 ? "+" : ""}${percent}%`;
}

function peerCells({ work, peer, oursMs, peerMs, note = "" }, baseline) {
  return {
    Work: work,
    Peer: peer,
    "reglang (ms)": figure(oursMs),
    ...(baseline && { "Baseline (ms)": figure(baseline.oursMs), Change: change(oursMs, baseline.oursMs) }),
    "Peer (ms)": figure(peerMs),
    "Times as fast": figure(peerMs / oursMs),
    Note: note,
  };
}

function plainCell(value, baseline) {
  if (typeof value !== "number") return value;
  if (typeof baseline !== "number" || baseline === value) return figure(value);
  return `${figure(value)} (baseline ${figure(baseline)}${baseline === 0 ? "" : `, ${change(value, baseline)}`})`;
}

function cellsOf(row, baseline) {
  if ("peerMs" in row) return peerCells(row, baseline);
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, plainCell(value, baseline?.[name])]));
}

const line = (cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`;

/** A new table starts wherever the headings change. `baselineRows` are the same suite's rows from another build. */
export function tableOf(rows, baselineRows) {
  const lines = [];
  let lastHeadings;
  for (const [index, row] of rows.entries()) {
    const cells = cellsOf(row, baselineRows?.[index]);
    const headings = line(Object.keys(cells));
    if (headings !== lastHeadings) lines.push("", headings, line(Object.keys(cells).map(() => "---")));
    lastHeadings = headings;
    lines.push(line(Object.values(cells)));
  }
  return lines.slice(1).join("\n");
}
