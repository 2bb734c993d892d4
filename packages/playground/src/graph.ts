import type { Viz } from "@viz-js/viz";

/** A wide graph shrinks to fit its column, but only this far: then it scrolls. */
const SMALLEST_SCALE = 0.62;

/** SVG to put in a page. The style sheet gives it the theme's colours. */
export function drawGraph(dot: string, viz: Viz): string {
  const font = { fontname: "Helvetica", fontsize: 12 };
  // Graphviz knows the widths of only a few fonts, and text in any other overflows its box.
  const svg = viz.renderString(dot.replace(/(fontname\s*=\s*"?)monospace/g, "$1Courier"), {
    format: "svg",
    graphAttributes: { ...font, bgcolor: "transparent", ranksep: 0.35 },
    nodeAttributes: font,
    edgeAttributes: { ...font, fontsize: 11, arrowsize: 0.7 },
  });
  return (
    svg
      .slice(svg.indexOf("<svg"))
      .replace(/<svg width="(\d+)pt"/, (tag, width) => {
        return `${tag} style="--least:${Math.round(width * SMALLEST_SCALE)}pt"`;
      })
      // Every graph numbers its ids from the same start, and a page may hold several.
      .replace(/<g id="[^"]*"/g, "<g")
      // Nodes' internal names, which would be tooltips, and any link that the text slipped in.
      .replace(/<!--.*?-->\n|<title>.*?<\/title>\n|<a [^>]*>|<\/a>/g, "")
  );
}
