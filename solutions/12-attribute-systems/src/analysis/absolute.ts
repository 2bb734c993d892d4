// Absolute non-circularity: give each nonterminal one graph, with every dependency that any of its
// trees has. It takes polynomial time, but may find a cycle that needs two trees at one node.

import type { ag, ags } from "@dragonet/language";
import { Dependencies, extend, firstLoop, type Graphs, Outline } from "./dependencies.ts";

export function testAbsolutely(grammar: ag.Grammar): ags.Summary {
  const outline = new Outline(grammar);
  const graphs = mergedGraphs(grammar);
  const loop = firstLoop(outline, (production) => withChildren(outline, production, graphs));
  return { graphs: [...graphs], loop };
}

/** For each nonterminal, the edges from its inherited attributes to its synthesized ones. */
export function mergedGraphs(grammar: ag.Grammar): Graphs {
  const outline = new Outline(grammar);
  // #region task mergedGraphs
  // Start with empty graphs. For each production, `project` its graph `withChildren` on to its own
  // node, and `extend` its symbol's graph with that. Go round until nothing is new.
  const graphs: Graphs = new Map(outline.symbols.map((symbol) => [symbol, []]));
  let changed = true;
  while (changed) {
    changed = false;
    for (const production of grammar.productions) {
      const { symbol } = production;
      const whole = withChildren(outline, production, graphs);
      const edges = whole.project(null, outline.inherited(symbol), outline.synthesized(symbol));
      if (extend(graphs, symbol, edges)) changed = true;
    }
  }
  return graphs;
  // #endregion
}

/** The production's graph, with that of each child's nonterminal pasted on. */
export function withChildren(
  outline: Outline,
  production: ag.Production,
  graphs: Graphs,
): Dependencies {
  const whole = new Dependencies(outline, production);
  // #region task withChildren
  // A nonterminal that is not in `graphs` has no edges yet.
  for (const { name, symbol } of production.children) whole.paste(name, graphs.get(symbol) ?? []);
  return whole;
  // #endregion
}
