// Natural loops. An edge to a block that dominates its source is a back edge, and that block is a
// loop's header. A cycle that can be entered in two places has no header, and is left alone.

import type * as tac from "@dragonet/tac";
import { item, nameMaker } from "../procedures.ts";
import { DominatorTree } from "./dominators.ts";
import { type Block, blocksOf } from "./graph.ts";

export interface Loop {
  header: number;
  /** The blocks that have a back edge to the header. */
  latches: number[];
  /** All its blocks, with those of the loops inside it. Each comes after its dominators. */
  members: Set<number>;
}

/** Loops further out than this are ignored, so that deep nests take linear time. */
const MOST_LEVELS = 8;

/** Every loop comes before the loops that contain it. */
export function findLoops(blocks: Block<unknown>[], tree: DominatorTree): Loop[] {
  const loops: Loop[] = [];
  const levels = blocks.map(() => 0);
  for (const header of tree.preorder.toReversed()) {
    const { predecessors } = item(blocks, header);
    const latches = predecessors.filter((from) => tree.dominates(header, from));
    if (latches.length === 0) continue;
    // A member can reach a latch without passing through the header.
    const found = new Set([header, ...latches]);
    let tooDeep = false;
    for (const block of found) {
      tooDeep = item(levels, block) >= MOST_LEVELS;
      if (tooDeep) break;
      if (block === header) continue;
      for (const from of item(blocks, block).predecessors) {
        if (tree.position(from) >= 0) found.add(from);
      }
    }
    for (const block of found) levels[block] = tooDeep ? MOST_LEVELS : item(levels, block) + 1;
    if (tooDeep) continue;
    const members = new Set([...found].sort((a, b) => tree.position(a) - tree.position(b)));
    loops.push({ header, latches, members });
  }
  return loops;
}

export interface LoopNest {
  blocks: Block[];
  tree: DominatorTree;
  loops: Loop[];
}

export function loopNest(body: tac.Instruction[]): LoopNest {
  const blocks = blocksOf(body);
  const tree = new DominatorTree(blocks);
  return { blocks, tree, loops: findLoops(blocks, tree) };
}

/**
 * Gives every loop a preheader: a block of only a label, which falls into the header and is the
 * one way into the loop. Code added to it runs once, before the loop.
 */
export function withPreheaders(procedure: tac.Procedure): LoopNest {
  const nest = loopNest(procedure.body);
  const { blocks, loops } = nest;
  if (loops.length === 0) return nest;
  const fresh = nameMaker(procedure);
  const inserted = new Map<number, tac.Instruction[]>();
  for (const { header, members } of loops) {
    const { code, predecessors } = item(blocks, header);
    const first = item(code, 0);
    if (first.op !== "label") throw new Error("a loop's header has no label");
    const label = fresh("before");
    for (const from of predecessors) {
      if (!members.has(from)) retarget(item(blocks, from).code, first.label, label);
    }
    const above = blocks[header - 1]?.code.at(-1)?.op;
    const fallsIn = members.has(header - 1) && above !== "jump";
    const skip: tac.Instruction[] = fallsIn ? [{ op: "jump", label: first.label }] : [];
    inserted.set(header, [...skip, { op: "label", label }]);
  }
  return loopNest(blocks.flatMap(({ index, code }) => inserted.get(index)?.concat(code) ?? code));
}

function retarget(code: tac.Instruction[], from: string, to: string): void {
  const last = code.at(-1);
  if ((last?.op === "jump" || last?.op === "branch") && last.label === from) {
    code[code.length - 1] = { ...last, label: to };
  }
}

/** For a nest that `withPreheaders` made. */
export function preheaderOf({ blocks }: LoopNest, { header }: Loop): Block {
  return item(blocks, header - 1);
}

export function blocksIn({ blocks }: LoopNest, { members }: Loop): Block[] {
  return [...members].map((index) => item(blocks, index));
}

/** The members from which control can leave the loop. */
export function exitsOf(nest: LoopNest, loop: Loop): Block[] {
  return blocksIn(nest, loop).filter(({ successors }) =>
    successors.some((to) => !loop.members.has(to)),
  );
}

/** How many times the loop writes each name that it writes at all. */
export function countWrites(
  nest: LoopNest,
  loop: Loop,
  writes: (instruction: tac.Instruction) => string[],
): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { code } of blocksIn(nest, loop)) {
    for (const name of code.flatMap(writes)) counts.set(name, (counts.get(name) ?? 0) + 1);
  }
  return counts;
}
