// What a handout's directives become.

import type { Figure } from "@dragonet/harness/lab";
import { Drawing, FigureView, type Painter, Table } from "@dragonet/playground/figures";
import { drawGraph } from "@dragonet/playground/graph";
import type { Viz } from "@viz-js/viz";
import type { JSX } from "preact";
import type { Handout } from "../chapters.ts";
import { codeBlock } from "../highlight.ts";
import { Markup } from "../layout.tsx";

export function PartsTable({ handout: { lab } }: { handout: Handout }): JSX.Element {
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

export function HandoutFigure({ figure, viz }: { figure: Figure; viz: Viz }): JSX.Element {
  const painter: Painter = {
    graph: (dot, caption) => <Drawing svg={drawGraph(dot, viz)} label={caption} />,
    code: (text, language) => <Markup html={codeBlock(text, language)} />,
  };
  return <FigureView figure={figure} painter={painter} />;
}
