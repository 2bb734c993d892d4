// Jump targets. Each statement inherits the innermost loop around it.

import { type Attributes, ag, notImplemented, required, type typed } from "@dragonet/language";
import { aspect, evaluate, handedDown, instances } from "./aspect.ts";
import { C, STATEMENT } from "./productions.ts";

/** Null outside every loop. */
const enclosing = ag.inherited<typed.NodeId | null>("enclosing", [STATEMENT]);

export function jumpAspect(): ag.Grammar {
  // TODO jumpAspect
  // A function starts outside every loop, a loop tells its body its own id, and every other
  // production hands down what it got.
  throw notImplemented("jumpAspect");
}

export function jumpsOf(tree: ag.Tree): Attributes["jumps"] {
  const nodes = [...C.break.nodesIn(tree), ...C.continue.nodesIn(tree)];
  const values = evaluate(jumpAspect(), tree, instances(nodes, enclosing));
  const jumps: Attributes["jumps"] = {};
  for (const node of nodes) jumps[node.data.id] = required(values.get(node, enclosing), "loop");
  return jumps;
}
