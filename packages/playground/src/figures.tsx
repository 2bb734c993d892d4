// Tables and figures, which look the same in a handout and in a workbench.

import type { Figure } from "@dragonet/harness/lab";
import type { ComponentChildren, JSX } from "preact";

/** A handout draws graphs and highlights code as it is built, and a workbench in the browser. */
export interface Painter {
  graph(dot: string, caption: string): JSX.Element;
  code(text: string, language: string): JSX.Element;
}

export function FigureView({ figure, painter }: { figure: Figure; painter: Painter }): JSX.Element {
  return (
    <figure>
      {paint(figure, painter)}
      <figcaption>{withCode(figure.caption)}</figcaption>
    </figure>
  );
}

/** Text in which code stands between backticks. */
export function withCode(text: string): ComponentChildren {
  return text
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 === 1 ? <code key={index}>{piece}</code> : piece));
}

function paint(figure: Figure, painter: Painter): JSX.Element {
  switch (figure.kind) {
    case "graph":
      return painter.graph(figure.dot, figure.caption);
    case "code":
      return painter.code(figure.text, figure.language);
    case "table":
      return (
        <Table header={figure.header}>
          {figure.rows.map((row) => (
            <tr key={row}>
              {row.map((cell, column) => (
                <td key={column}>{cell}</td>
              ))}
            </tr>
          ))}
        </Table>
      );
  }
}

/** It can take the focus, so that a keyboard can scroll it. */
export function Scroll(props: { class?: string; children: ComponentChildren }): JSX.Element {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: scrolling is the interaction
    <div class={props.class ?? "scroll"} tabIndex={0}>
      {props.children}
    </div>
  );
}

/** A table that scrolls sideways on a narrow screen, and leaves the page as it is. */
export function Table(props: { header: string[]; children: ComponentChildren }): JSX.Element {
  return (
    <Scroll>
      <table>
        <thead>
          <tr>
            {props.header.map((text, column) =>
              text ? <th key={column}>{text}</th> : <td key={column} />,
            )}
          </tr>
        </thead>
        <tbody>{props.children}</tbody>
      </table>
    </Scroll>
  );
}

export function Code({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <Scroll class="code">
      <pre>{children}</pre>
    </Scroll>
  );
}

/** `svg` is Graphviz's, which escapes every label. */
export function Drawing({ svg, label }: { svg: string; label: string }): JSX.Element {
  return (
    <Scroll>
      <div class="graph" role="img" aria-label={label} dangerouslySetInnerHTML={{ __html: svg }} />
    </Scroll>
  );
}
