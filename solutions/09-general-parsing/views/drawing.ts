// Forests and stacks in Graphviz's language.

import { cfg, type gll, required } from "@dragonet/language";
import { productionAt } from "../../02-parser/src/ll1/table.ts";
import type { ForestIndex } from "../src/forest-index.ts";
import type { Run } from "../src/recognise.ts";
import type { Slot } from "../src/slots.ts";

/**
 * A node that packs several alternatives is marked, and has a point for each. A prefix with one
 * split is not drawn, so that an unambiguous stretch looks like the usual tree.
 */
export function drawForest(forest: ForestIndex, tokens: string[]): string {
  const lines: string[] = [];
  const names = new Map<gll.Node, string>();
  const nameOf = (node: gll.Node): string => {
    if (!names.has(node)) names.set(node, `n${names.size}`);
    return required(names.get(node), "name");
  };
  const childrenAt = (prefix: gll.PrefixNode, split: number): string[] => {
    const right = forest.right(prefix, split);
    return [...childrenOf(forest.left(prefix, split)), right ? nameOf(right) : `t${split}`];
  };
  const childrenOf = (prefix: gll.PrefixNode | undefined): string[] => {
    if (!prefix) return [];
    return prefix.splits.length > 1 ? [nameOf(prefix)] : familiesOf(prefix).flat();
  };
  const familiesOf = (node: gll.Node | undefined): string[][] => {
    if (!node) return [[]];
    if (node.kind === "prefix") return node.splits.map((split) => childrenAt(node, split));
    return node.productions.flatMap((production) => familiesOf(forest.whole(node, production)));
  };

  const root = forest.root();
  if (root) nameOf(root);
  for (const [node, name] of names) {
    const families = familiesOf(node);
    const packed = families.length > 1;
    const [text, shape] =
      node.kind === "symbol"
        ? [node.nonterminal, "ellipse"]
        : [cfg.showSlot(productionAt(forest.grammar, node.production), node.dot), "box"];
    const label = quote(`${text}  ${node.from}–${node.to}`);
    lines.push(`${name} [label=${label}, shape=${shape}${packed ? ', class="marked"' : ""}];`);
    for (const [index, children] of families.entries()) {
      const parent = packed ? `${name}_${index}` : name;
      if (packed) lines.push(`${parent} [shape=point, height=0.12]; ${name} -> ${parent};`);
      if (children.length === 0) lines.push(`${parent}_e [label="ε"]; ${parent} -> ${parent}_e;`);
      for (const child of children) lines.push(`${parent} -> ${child};`);
    }
  }
  if (root && tokens.length > 0) {
    const leaves = tokens.map((token, index) => `t${index} [label=${quote(token)}];`);
    const order = tokens.map((_, index) => `t${index}`).join(" -> ");
    lines.push(`{ rank=same; edge [style=invis]; ${leaves.join(" ")} ${order}; }`);
  }
  return digraph(["node [shape=plaintext, height=0.3]; edge [arrowhead=none];", ...lines]);
}

export function drawStack({ program, stack }: Run): string {
  const labels = new Map<Slot, string>([[stack.finish, "L0"]]);
  for (const [production, row] of program.slots.entries()) {
    for (const [dot, slot] of row.entries()) {
      labels.set(slot, cfg.showSlot(productionAt(program.grammar, production), dot));
    }
  }
  const lines = stack.nodes.flatMap(({ id, label, position, callers }) => [
    `u${id} [label=${quote(callers.length > 0 ? `${labels.get(label)}, ${position}` : "u0")}];`,
    ...callers.map((caller) => `u${id} -> u${caller.id};`),
  ]);
  return digraph(["node [shape=box, height=0.3];", ...lines]);
}

function digraph(lines: string[]): string {
  return `digraph {\n  ranksep=0.3;\n  ${lines.join("\n  ")}\n}`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}
