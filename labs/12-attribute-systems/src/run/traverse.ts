// The order of a traversal. Rules run in whatever order suits the evaluator, so effects such as
// printing wait for a walk over the finished tree.

import { type ag, type ags, notImplemented } from "@dragonet/language";

export function nodesInOrder(root: ag.Node, { order, direction }: ags.Traversal): ag.Node[] {
  // TODO nodesInOrder
  // Keep your own stack. A postorder is the reverse of the preorder in the other direction.
  throw notImplemented("nodesInOrder");
}
