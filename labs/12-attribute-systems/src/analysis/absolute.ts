// Absolute non-circularity: give each nonterminal one graph, with every dependency that any of its
// trees has. It takes polynomial time, but may find a cycle that needs two trees at one node.

import { type ag, type ags, notImplemented } from "@dragonet/language";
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
  // TODO mergedGraphs
  // Start with empty graphs. For each production, `project` its graph `withChildren` on to its own
  // node, and `extend` its symbol's graph with that. Go round until nothing is new.
  throw notImplemented("mergedGraphs");
}

/** The production's graph, with that of each child's nonterminal pasted on. */
export function withChildren(
  outline: Outline,
  production: ag.Production,
  graphs: Graphs,
): Dependencies {
  const whole = new Dependencies(outline, production);
  // TODO withChildren
  // A nonterminal that is not in `graphs` has no edges yet.
  throw notImplemented("withChildren");
}
