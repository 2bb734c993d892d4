// Dominators: block A dominates block B if every path from the entry to B passes through A.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { item } from "../procedures.ts";
import { type Block, blocksOf, reversePostorder, successorsOf } from "./graph.ts";

/** Each block's closest dominator other than itself. The entry and unreachable blocks have none. */
export function immediateDominators(blocks: Block<unknown>[]): (number | null)[] {
  // TODO immediateDominators
  // A block's immediate dominator is the closest common ancestor of its predecessors in the tree
  // so far. Visit the blocks in reverse postorder, leave out predecessors that are not in the
  // tree yet, and repeat until nothing changes.
  throw notImplemented("immediateDominators");
}

export class DominatorTree {
  readonly parents: (number | null)[];
  /** The reachable blocks. Each is directly followed by all the others that it dominates. */
  readonly preorder: number[] = [];
  private readonly positions: number[];
  private readonly sizes: number[];

  constructor(blocks: Block<unknown>[]) {
    this.parents = immediateDominators(blocks);
    this.positions = blocks.map(() => -1);
    this.sizes = blocks.map(() => 0);
    const children = blocks.map((): number[] => []);
    for (const block of reversePostorder(successorsOf(blocks)).reverse()) {
      this.sizes[block] = item(this.sizes, block) + 1;
      const parent = item(this.parents, block);
      if (parent === null) continue;
      item(children, parent).push(block);
      this.sizes[parent] = item(this.sizes, parent) + item(this.sizes, block);
    }
    const waiting = [0];
    for (let block = waiting.pop(); block !== undefined; block = waiting.pop()) {
      this.positions[block] = this.preorder.push(block) - 1;
      for (const child of item(children, block)) waiting.push(child);
    }
  }

  /** The block's index in `preorder`, or -1 if it cannot be reached. */
  position(block: number): number {
    return item(this.positions, block);
  }

  /** A reachable block dominates itself. */
  dominates(above: number, below: number): boolean {
    const distance = this.position(below) - this.position(above);
    return distance >= 0 && distance < item(this.sizes, above);
  }
}

export function dominators(body: tac.Instruction[]): tac.BlockDominator[] {
  const blocks = blocksOf(body);
  return immediateDominators(blocks).map((parent, index) => ({
    start: item(blocks, index).start,
    dominator: parent === null ? null : item(blocks, parent).start,
  }));
}
