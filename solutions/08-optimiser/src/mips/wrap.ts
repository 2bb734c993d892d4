// Shrink-wrapping: a function that often returns at once, as a recursive one does at its base
// case, makes its frame only on the path that needs it.

import type * as tac from "@dragonet/tac";
import { DominatorTree } from "../analysis/dominators.ts";
import { type Block, blocksOf, joined } from "../analysis/graph.ts";
import { findLiveness } from "../analysis/liveness.ts";
import { mapReads, resultOf, TAC, withResult } from "../instructions.ts";
import { item, nameMaker, typesOf } from "../procedures.ts";

/** Part of a function that is entered once, through its first block, and left only by returning. */
export interface Region {
  first: number;
  contains(block: number): boolean;
}

/** Only a short function spends much of its time on its frame. */
const MOST_BLOCKS = 60;

/** The smallest region with all the instructions that `needs` picks. Null means the whole function. */
export function findRegion<Instruction>(
  blocks: Block<Instruction>[],
  needs: (instruction: Instruction) => boolean,
): Region | null {
  if (blocks.length > MOST_BLOCKS) return null;
  const needy = blocks.filter(({ code }) => code.some(needs));
  if (needy.length === 0) return null;
  const tree = new DominatorTree(blocks);
  const first = tree.preorder.findLast((top) => {
    const staysInside = (to: number): boolean => to !== top && tree.dominates(top, to);
    return (
      needy.every(({ index }) => tree.dominates(top, index)) &&
      blocks.every(
        ({ index, successors }) => !tree.dominates(top, index) || successors.every(staysInside),
      )
    );
  });
  return first ? { first, contains: (block) => tree.dominates(first, block) } : null;
}

/** Adds code at the top of a block, below its label. */
export function prepend<Instruction extends { op: string }>(
  block: Block<Instruction>,
  added: Instruction[],
): void {
  const labels = block.code[0]?.op === "label" ? 1 : 0;
  block.code = block.code.slice(0, labels).concat(added, block.code.slice(labels));
}

/**
 * Gives new names, in the region that makes calls, to the values that enter it. Only those then
 * need callee-saved registers, and the code before the region can do without a frame.
 */
export function splitAtCalls(procedure: tac.Procedure): tac.Procedure {
  const blocks = blocksOf(procedure.body);
  const region = findRegion(blocks, ({ op }) => op === "call");
  const skipsRegion = ({ index, code }: Block): boolean =>
    !region?.contains(index) && code.at(-1)?.op === "return";
  if (!region || !blocks.some(skipsRegion)) return procedure;
  const { names, before } = findLiveness(blocks, TAC);
  const [fresh, types] = [nameMaker(procedure), typesOf(procedure)];
  // Whatever the region assigns gets a new name too, in case the code before it has used the old.
  const inside = blocks.filter(({ index }) => region.contains(index));
  const renamed = new Map([...types.keys()].map((name) => [name, fresh(name)]));
  const rename = (name: tac.Temporary): tac.Temporary => renamed.get(name) ?? name;
  for (const block of inside) {
    block.code = block.code.map((old) =>
      withResult(mapReads(old, rename), rename(resultOf(old) ?? "")),
    );
  }
  const copies = names.list(item(before, region.first)).map((value): tac.Instruction => {
    return { op: "move", type: types.get(value) ?? "i32", result: rename(value), value };
  });
  prepend(item(blocks, region.first), copies);
  return { ...procedure, body: joined(blocks) };
}
