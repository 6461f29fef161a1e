// A bar chart in SVG. Each panel has a scale of its own, which starts at zero.
import { duration } from "./measure.js";

const [WIDTH, MARGIN, BARS_START, BARS_WIDTH, LINE] = [720, 16, 220, 420, 24];

const escaped = (text) => text.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const label = (x, y, text, more = "") => `<text x="${x}" y="${y}"${more}>${escaped(text)}</text>`;

function barOf({ name, time, isOurs }, longest, y) {
  const width = Math.max(1, Math.round((time / longest) * BARS_WIDTH));
  const colour = isOurs ? "#7a3fa0" : "#9aa0a6";
  const shown = isOurs ? `prettier-julia, ${name[0].toLowerCase()}${name.slice(1)}` : name;
  return [
    label(BARS_START - 8, y, shown, ' text-anchor="end"'),
    `<rect x="${BARS_START}" y="${y - 13}" width="${width}" height="17" fill="${colour}"/>`,
    label(BARS_START + width + 6, y, duration(time)),
  ];
}

/** Each panel has a `title` and `bars`. */
export function chartOf(panels) {
  const parts = [];
  let y = 0;
  for (const { title, bars } of panels) {
    parts.push(label(MARGIN, (y += LINE + 8), title, ' font-weight="bold"'));
    const longest = Math.max(...bars.map(({ time }) => time));
    for (const bar of bars) parts.push(...barOf(bar, longest, (y += LINE)));
  }
  const height = y + MARGIN + 4;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="14" fill="#202124">
<title>The time of each formatter. Shorter is faster.</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
