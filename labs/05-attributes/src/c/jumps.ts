// Jump targets. Each statement inherits the innermost loop around it. With the `switch` extension
// it also inherits the innermost switch, and the innermost of the two kinds.

import {
  type Attributes,
  ag,
  needsExtension,
  notImplemented,
  required,
  type typed,
} from "@dragonet/language";
import { aspect, evaluate, handedDown, instances } from "./aspect.ts";
import { C, STATEMENT } from "./productions.ts";

/** Null outside every loop. */
const enclosing = ag.inherited<typed.NodeId | null>("enclosing", [STATEMENT]);

/** What a `break` leaves, and what a `case` belongs to. */
const breakable = ag.inherited<typed.NodeId | null>("breakable", [STATEMENT]);
const innerSwitch = ag.inherited<typed.NodeId | null>("innerSwitch", [STATEMENT]);

export function jumpAspect(): ag.Grammar {
  // TODO jumpAspect
  // A function starts outside every loop, a loop tells its body its own id, and every other
  // production hands down what it got.
  throw notImplemented("jumpAspect");
}

export function switchAspect(): ag.Grammar {
  // TODO (extension switch)
  // A loop hides a switch from a `break`, but not from a `case`.
  throw needsExtension("switch");
}

export function jumpsOf(tree: ag.Tree): Attributes["jumps"] {
  const jumps: Attributes["jumps"] = {};
  const record = (
    grammar: ag.Grammar,
    nodes: ag.Node<typed.Statement>[],
    target: ag.Attribute<typed.NodeId | null>,
  ): void => {
    const values = evaluate(grammar, tree, instances(nodes, target));
    for (const node of nodes) jumps[node.data.id] = required(values.get(node, target), "target");
  };
  const [breaks, continues] = [C.break.nodesIn(tree), C.continue.nodesIn(tree)];
  if (C.switch.nodesIn(tree).length === 0) {
    record(jumpAspect(), [...breaks, ...continues], enclosing);
  } else {
    const grammar = switchAspect();
    record(jumpAspect(), continues, enclosing);
    record(grammar, breaks, breakable);
    record(grammar, C.case.nodesIn(tree), innerSwitch);
  }
  return jumps;
}
