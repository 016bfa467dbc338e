import { titleOf } from "../engines.js";

const panelWidth = 300;
const columns = 3;
const rowHeight = 22;
const labelWidth = 64;
const longestBar = 170;

const style = `
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.heading { font-weight: 600; font-size: 14px }
.paper { fill: #fff }
.peer { fill: #afb8c1 }
.own { fill: #0b7a75 }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 }
  .paper { fill: #0d1117 }
  .peer { fill: #57606a }
  .own { fill: #2dd4bf }
}`;

/** Renders a second, as an SVG with a panel of bars for each workload. @param {import("../types.js").Timing[]} timings */
export function chart(timings) {
  const width = panelWidth * columns + 16;
  const title = "Pages a second, rendered to UTF-8 bytes (more is better)";
  const panels = [];
  let height = 44;
  for (let first = 0; first < timings.length; first += columns) {
    const row = timings.slice(first, first + columns);
    for (const [column, timing] of row.entries()) {
      panels.push(`<g transform="translate(${16 + column * panelWidth} ${height})">\n${panel(timing)}\n</g>`);
    }
    height += (Math.max(...row.map(({ medians }) => medians.size)) + 2) * rowHeight;
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">
<title>${title}</title>
<style>${style}
</style>
<rect class="paper" width="100%" height="100%" rx="6"/>
<text class="heading" x="16" y="26">${title}</text>
${panels.join("\n")}
</svg>
`;
}

/** @param {import("../types.js").Timing} timing */
function panel({ label, medians }) {
  const shortest = Math.min(...medians.values());
  const bars = [...medians]
    .sort((first, second) => first[1] - second[1])
    .map(([name, milliseconds], index) => {
      const top = (index + 1) * rowHeight;
      const length = Math.round((longestBar * shortest) / milliseconds);
      const kind = name === "tidos" ? "own" : "peer";
      return (
        `<text y="${top + 13}">${titleOf(name)}</text>` +
        `<rect class="${kind}" x="${labelWidth}" y="${top}" width="${length}" height="16" rx="2"/>` +
        `<text x="${labelWidth + length + 6}" y="${top + 13}">${Math.round(1000 / milliseconds).toLocaleString("en")}</text>`
      );
    });
  return [`<text class="heading" y="13">${label}</text>`, ...bars].join("\n");
}
