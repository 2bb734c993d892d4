// A list of rows that is tied to the source, both ways.

import type { ComponentChildren, JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { FlowGraph } from "../worker/flow.ts";
import type { Range, Row } from "../worker/rows.ts";
import { scrollWithin } from "./editor.tsx";
import { Choice, Graph } from "./widgets.tsx";

/** What every view knows of the editor. */
export interface Tie {
  /** Where the reader last put the cursor. Null after an edit, or a choice in a view. */
  cursor: number | null;
  mark(ranges: Range[]): void;
}

const MAX_ROWS = 4000;
const MAX_INDENT = 30;

/** The indices of the items that fit the cursor most closely. */
export function closestTo(cursor: number | null, items: Range[][]): number[] {
  if (cursor === null) return [];
  const fit = (ranges: Range[]): number => {
    const range = ranges.find(({ start, end }) => start <= cursor && cursor <= end);
    // Between two things, the cursor means the one that it is in front of.
    return range ? range.end - range.start + (cursor === range.end ? 0.5 : 0) : Infinity;
  };
  const fits = items.map(fit);
  const best = fits.reduce((a, b) => Math.min(a, b), Infinity);
  return best === Infinity ? [] : fits.flatMap((each, index) => (each === best ? index : []));
}

export function RowsView({
  rows,
  label,
  tie,
}: {
  rows: Row[];
  label: string;
  tie: Tie;
}): JSX.Element {
  const [chosen, setChosen] = useState<Row>();
  const shown = useMemo(() => rows.slice(0, MAX_ROWS), [rows]);
  const lit =
    tie.cursor === null
      ? shown.flatMap((row, index) => (row === chosen ? index : []))
      : closestTo(
          tie.cursor,
          shown.map(({ ranges }) => ranges),
        );
  const choose = (index: number): void => {
    if (!shown[index]) return;
    setChosen(shown[index]);
    tie.mark(shown[index].ranges);
  };
  return (
    <>
      <Outline label={label} rows={shown} lit={lit} onChoose={choose} />
      {rows.length > MAX_ROWS && (
        <p class="notice">{rows.length - MAX_ROWS} more rows are not shown.</p>
      )}
    </>
  );
}

interface OutlineProps {
  label: string;
  rows: { text: ComponentChildren; depth: number }[];
  /** The first is scrolled into view. */
  lit: number[];
  onChoose(index: number): void;
}

export function Outline({ label, rows, lit, onChoose }: OutlineProps): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const [first] = lit;
  const selected = new Set(lit);
  useEffect(() => {
    const row = list.current?.children[first ?? -1];
    if (list.current && row instanceof HTMLElement) {
      scrollWithin(list.current, row.offsetTop, row.offsetTop + row.offsetHeight);
    }
  }, [first]);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    onChoose((first ?? -1) + step);
  };
  return (
    <div
      class="rows"
      role="listbox"
      aria-label={label}
      aria-multiselectable
      aria-activedescendant={first === undefined ? undefined : `row-${first}`}
      tabIndex={0}
      ref={list}
      onKeyDown={onKeyDown}
    >
      {rows.map(({ text, depth }, index) => (
        // biome-ignore lint/a11y/useKeyWithClickEvents: the list takes the arrow keys
        <div
          key={index}
          id={`row-${index}`}
          role="option"
          tabIndex={-1}
          aria-selected={selected.has(index)}
          style={{ "--depth": Math.min(depth, MAX_INDENT) }}
          onClick={() => onChoose(index)}
        >
          {text || " "}
        </div>
      ))}
    </div>
  );
}

export function FlowView({ graphs, tie }: { graphs: FlowGraph[]; tie: Tie }): JSX.Element {
  const [name, setName] = useState("");
  const [clicked, setClicked] = useState<Range[]>();
  const atCursor = graphs.find(({ boxes }) => closestTo(tie.cursor, boxes).length > 0);
  const graph = atCursor ?? graphs.find((each) => each.name === name) ?? graphs[0];
  if (!graph) return <p class="empty">The program has no functions.</p>;
  const lit = atCursor
    ? closestTo(tie.cursor, graph.boxes)
    : [clicked ? graph.boxes.indexOf(clicked) : -1];
  const show = (name: string, box?: Range[]): void => {
    setName(name);
    setClicked(box);
    tie.mark(box ?? []);
  };
  const onClick = ({ target }: MouseEvent): void => {
    const node = target instanceof Element ? target.closest(".node") : null;
    show(graph.name, graph.boxes[Number(/box-(\d+)/.exec(node?.classList.value ?? "")?.[1])]);
  };
  return (
    <>
      <div class="controls">
        <Choice
          label="Function"
          options={graphs.map(({ name }) => name)}
          value={graph.name}
          onChoose={show}
        />
        <span class="faint">A dashed edge is taken when the test fails.</span>
      </div>
      <style>
        {lit
          .map(
            (box) =>
              `.flow .graph .node.box-${box} > path[fill][stroke]:first-child { fill: var(--marked) }`,
          )
          .join("")}
      </style>
      {/* biome-ignore lint/a11y: the IR view offers the same choice to a keyboard */}
      <div class="flow" onClick={onClick}>
        <Graph dot={graph.dot} label="The function's flow graph" />
      </div>
    </>
  );
}
