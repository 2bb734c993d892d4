// Pictures of a grammar, for the workbench and the handout.

import type { Figure } from "@dragonet/harness/lab";
import { describeValue } from "@dragonet/labs/12-attribute-systems/driver/system";
import type { ag, ags } from "@dragonet/language";
import { dependencyGraph, evaluateTopologically } from "../../05-attributes/src/index.ts";
import { vertex } from "../src/analysis/dependencies.ts";
import { describeRule, type Grammar } from "../src/index.ts";

/** Every node of a case has this field. It is shown only where it matters. */
const FIELD = "$datum";

/** Each node is a box round its instances. They show their values, or else a cycle is marked. */
export function dependencyFigure(caption: string, grammar: ag.Grammar, tree: ag.Tree): Figure {
  const outcome = evaluateTopologically(grammar, tree);
  const id = ({ node, attribute }: ag.Instance): string =>
    JSON.stringify(`${node.index} ${attribute.name}`);
  const cycle = outcome.kind === "cycle" ? outcome.path.map(id) : [];
  const mark = (isMarked: boolean): string => (isMarked ? 'class="marked", penwidth=2' : "");

  const graph = dependencyGraph(grammar, tree);
  const read = new Set(graph.map(({ from }) => id(from)));

  const boxes = tree.nodes.map((node) => {
    const instances = grammar.attributes
      .filter((attribute) => attribute.belongsTo(node.production))
      .filter((attribute) => attribute.name !== FIELD || read.has(id({ node, attribute })))
      .map((attribute) => {
        const name = id({ node, attribute });
        const value = outcome.kind === "values" ? [outcome.values.get(node, attribute)] : [];
        const label = [attribute.name, ...value.map(short)].join("\n");
        return `${name} [label=${JSON.stringify(label)} ${mark(cycle.includes(name))}]`;
      });
    const label = JSON.stringify(node.production.name);
    return `subgraph cluster_${node.index} { label=${label}; ${instances.join("; ")} }`;
  });
  const edges = graph.map(({ from, to }) => {
    const at = cycle.indexOf(id(to));
    return `${id(from)} -> ${id(to)} [${mark(at >= 0 && cycle[(at + 1) % cycle.length] === id(from))}]`;
  });
  const lines = ["node [shape=box, height=0.3]", ...boxes, ...edges];
  return { kind: "graph", caption, dot: `digraph {\n${lines.join("\n")}\n}` };
}

function short(value: ag.Value): string {
  const text = describeValue(value);
  if (text === "[object Object]") return "...";
  return text.length > 24 ? `${text.slice(0, 21)}...` : text;
}

/** The tree of the exact test, as a case would write it and as a graph. */
export function witnessFigure(grammar: ag.Grammar, { nodes }: ags.Witness): Figure {
  const tree: ag.Tree = { nodes: [] };
  const texts: string[] = [];
  for (const { production: name, children } of nodes) {
    const below = children.flatMap((index) => tree.nodes[index] ?? []);
    grammar.productions.find((each) => each.name === name)?.build(tree, null, below);
    const inside = children.map((index) => texts[index]).join(", ");
    texts.push(inside ? `${name}(${inside})` : name);
  }
  const rules = grammar.rules.map((rule) => ({ ...rule, compute: () => null }));
  return dependencyFigure(`The cycle in ${texts.at(-1)}.`, { ...grammar, rules }, tree);
}

/** Every rule that was not written as it stands. */
export function rulesFigure(caption: string, grammar: Grammar): Figure {
  const rows = grammar
    .rules()
    .filter(({ origin }) => origin !== "written" && origin !== "field")
    .map((rule) => [rule.production, describeRule(rule), rule.origin, rule.trail.join(" > ")]);
  return { kind: "table", caption, header: ["Production", "Rule", "Made by", "Aspect"], rows };
}

export function planFigure(caption: string, { visits }: ags.Plan): Figure {
  const describe = (step: ags.Step): string =>
    step.kind === "rule"
      ? vertex(step.child, step.attribute)
      : `visit ${step.visit} to ${step.child}`;
  const lines = visits.flatMap(({ symbol, after, inherited, synthesized, bodies }, index) => [
    `visit ${index}${after === null ? "" : `, after ${after}`}: ${symbol} (${inherited.join(", ")}) -> (${synthesized.join(", ")})`,
    ...bodies.map(({ production, steps }) => {
      const shown = steps.map(describe).filter((name) => !name.endsWith(FIELD));
      return `  ${production}: ${shown.join("; ") || "nothing"}`;
    }),
  ]);
  return { kind: "code", language: "text", caption, text: lines.join("\n") };
}

export function graphsFigure(caption: string, { graphs }: ags.Summary): Figure {
  const rows = graphs.map(([symbol, graph]) => [
    symbol,
    graph.map(([from, to]) => `${from} → ${to}`).join(", ") || "none",
  ]);
  return { kind: "table", caption, header: ["Nonterminal", "Dependencies"], rows };
}

export function describeLoop({ production, path }: ags.Loop): string {
  return `In ${production}, ${[...path, path[0]].join(" needs ")}.`;
}
