// A picture of each function's control flow, cut from the rows of its printed code.

import type { Range, Row } from "./rows.ts";

export interface FlowGraph {
  name: string;
  /** Box number `n` has the class `box-n`. */
  dot: string;
  boxes: Range[][];
}

export function flowGraphs(rows: Row[]): FlowGraph[] {
  const functions: { name: string; boxes: Row[][] }[] = [];
  for (const row of rows) {
    const name = /^function ([^(]+)/.exec(row.text)?.[1];
    if (name) functions.push({ name, boxes: [] });
    const boxes = functions.at(-1)?.boxes;
    if (!boxes || !/^ {4}|^\S+:$/.test(row.text)) continue;
    const box = boxes.at(-1);
    const last = box?.at(-1)?.text ?? "";
    const starts = isLabel(row.text) ? !isLabel(last) : /^ +(if|goto|return)\b/.test(last);
    if (box && !starts) box.push(row);
    else boxes.push([row]);
  }
  return functions.map(({ name, boxes }) => ({
    name,
    dot: draw(boxes.map((box) => box.map(({ text }) => text))),
    boxes: boxes.map((box) => [
      ...new Set(box.flatMap(({ text, ranges }) => (isLabel(text) ? [] : ranges))),
    ]),
  }));
}

function isLabel(text: string): boolean {
  return text.endsWith(":");
}

function draw(boxes: string[][]): string {
  const places = new Map(boxes.flatMap((box, at) => box.filter(isLabel).map((text) => [text, at])));
  const statements = boxes.flatMap((box, at) => {
    const label = box.map((text) => `${text.replace(/^ +/, "  ").replace(/["\\]/g, "\\$&")}\\l`);
    const last = box.at(-1)?.trim() ?? "";
    const target = places.get(`${/goto (\S+)$/.exec(last)?.[1]}:`);
    const passed = last.startsWith("if ") ? "dashed" : "solid";
    const goesOn = !/^(goto|return)\b/.test(last) && at + 1 < boxes.length;
    return [
      `${at} [class="box-${at}" label="${label.join("")}"]`,
      ...(target === undefined ? [] : [`${at} -> ${target}`]),
      ...(goesOn ? [`${at} -> ${at + 1} [style=${passed}]`] : []),
    ];
  });
  return `digraph { node [shape=box style=rounded fontname=Courier fontsize=10]
    ${statements.join("\n")} }`;
}
