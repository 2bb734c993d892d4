// What the labs' figures share: Graphviz text for graphs, trees and stack frames.

import type { Figure } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";

export function listing(caption: string, language: string, text: string): Figure {
  return { kind: "code", caption, language, text };
}

export function graph(caption: string, statements: string[]): Figure {
  const dot = `digraph {\n${statements.map((statement) => `  ${statement};\n`).join("")}}\n`;
  return { kind: "graph", caption, dot };
}

/**
 * Statements that draw what the `return` in a printed tree holds. Depth is read from the
 * indentation. `prefix` starts the name of each node, so that one graph can hold several trees.
 */
export function returnedTree(printed: string, prefix = "n"): string[] {
  const lines = printed.split("\n");
  const start = lines.findIndex((line) => /^ +return\b/.test(line));
  const depthOf = (line: string): number => line.search(/\S|$/) / 2;
  const top = depthOf(required(lines[start], "return statement")) + 1;
  const statements = [
    "ordering=out",
    "node [shape=box, style=rounded, height=0.3]",
    "edge [dir=none]",
  ];
  const path: string[] = [];
  for (const [index, line] of lines.slice(start + 1).entries()) {
    const depth = depthOf(line) - top;
    if (depth < 0) break;
    const label = line.trim().replace(/ <\d+:\d+>$/, "");
    path[depth] = `${prefix}${index}`;
    statements.push(`${path[depth]} [label=${JSON.stringify(label)}]`);
    if (depth > 0) statements.push(`${path[depth - 1]} -> ${path[depth]}`);
  }
  return statements;
}

/** A stretch of memory: where it starts, and the things that it holds, side by side. */
export interface Stretch {
  start: string;
  holds: string[];
}

/** Takes the lowest address first, and draws it at the bottom. Texts are Graphviz's HTML. */
export function memory(caption: string, stretches: Stretch[]): Figure {
  const width = Math.max(...stretches.map(({ holds }) => holds.length));
  const rows = stretches.toReversed().map(({ start, holds }) => {
    const cells = holds.map((text, index) => {
      const span = index === holds.length - 1 ? width - index : 1;
      return `<td colspan="${span}" width="110">${text}</td>`;
    });
    return `<tr><td border="0" align="right">${start}</td>${cells.join("")}</tr>`;
  });
  const table = `<table border="0" cellborder="1" cellspacing="0" cellpadding="6">`;
  return graph(caption, [`memory [shape=plain, label=<${table}${rows.join("")}</table>>]`]);
}
