// What a handout's directives become.

import type { Figure, Lab } from "@dragonet/harness/lab";
import type { Viz } from "@viz-js/viz";
import type { JSX } from "preact";
import { Markup, Table } from "../layout.tsx";
import { highlight } from "../markdown.ts";

export function PartsTable({ lab }: { lab: Lab }): JSX.Element {
  return (
    <Table header={["Part", "What you write", "Export", "Points"]}>
      {lab.parts.map((part) => (
        <tr key={part.id}>
          <td>
            <code>{part.id}</code>
          </td>
          <td>{part.title}</td>
          <td>
            <code>{part.export}</code>
          </td>
          <td class="number">{part.points}</td>
        </tr>
      ))}
    </Table>
  );
}

export function FigureView({ figure, viz }: { figure: Figure; viz: Viz }): JSX.Element {
  return (
    <figure>
      <FigureBody figure={figure} viz={viz} />
      <figcaption>{figure.caption}</figcaption>
    </figure>
  );
}

function FigureBody({ figure, viz }: { figure: Figure; viz: Viz }): JSX.Element {
  switch (figure.kind) {
    case "graph":
      return (
        <div class="graph" role="img" aria-label={figure.caption}>
          <Markup html={drawGraph(figure.dot, viz)} />
        </div>
      );
    case "table":
      return (
        <Table header={figure.header}>
          {figure.rows.map((row) => (
            <tr key={row}>
              {row.map((cell) => (
                <td key={cell}>{cell}</td>
              ))}
            </tr>
          ))}
        </Table>
      );
    case "code": {
      const html = highlight(figure.text, figure.language);
      if (html) return <Markup html={`<pre><code>${html}</code></pre>`} />;
      return (
        <pre>
          <code>{figure.text}</code>
        </pre>
      );
    }
  }
}

function drawGraph(dot: string, viz: Viz): string {
  const font = { fontname: "Helvetica", fontsize: 12 };
  const svg = viz.renderString(dot, {
    format: "svg",
    graphAttributes: { ...font, bgcolor: "transparent" },
    nodeAttributes: font,
    edgeAttributes: font,
  });
  // Every graph numbers its ids from the same start, and a page may hold several.
  return svg.slice(svg.indexOf("<svg")).replace(/<g id="[^"]*"/g, "<g");
}
