// The order of a traversal. Rules run in whatever order suits the evaluator, so effects such as
// printing wait for a walk over the finished tree.

import type { ag, ags } from "@dragonet/language";

export function nodesInOrder(root: ag.Node, { order, direction }: ags.Traversal): ag.Node[] {
  // #region task nodesInOrder
  // Keep your own stack. A postorder is the reverse of the preorder in the other direction.
  const isLeftFirst = (direction === "left-to-right") === (order === "preorder");
  const nodes: ag.Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    for (const child of isLeftFirst ? node.children.toReversed() : node.children) {
      pending.push(child);
    }
  }
  return order === "preorder" ? nodes : nodes.reverse();
  // #endregion
}
