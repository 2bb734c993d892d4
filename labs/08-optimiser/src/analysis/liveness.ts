// Liveness: a name is live at a point if some path from there reads it before writing it.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Effects, TAC } from "../instructions.ts";
import { item } from "../procedures.ts";
import { Universe } from "./bits.ts";
import { type Block, blocksOf, successorsOf } from "./graph.ts";
import { solve } from "./solver.ts";

export interface Liveness extends tac.FlowSolution<bigint> {
  names: Universe<string>;
}

export function findLiveness<Instruction>(
  blocks: Block<Instruction>[],
  effects: Effects<Instruction>,
): Liveness {
  // TODO findLiveness
  // Find what each block reads before writing it (`exposedReads`) and what it writes. Only a name
  // that some block reads in that way can be live between blocks, so the others need no bit.
  throw notImplemented("findLiveness");
}

/** Gives a bit to each name that some block exposes. */
export function universeOf(exposed: string[][]): Universe<string> {
  return new Universe(new Set(exposed.flat()));
}

/** All of a backward problem over sets, but for its transfer function. */
export const BACKWARD_UNION: Omit<tac.FlowProblem<bigint>, "transfer"> = {
  direction: "backward",
  boundary: 0n,
  initial: 0n,
  meet: (a, b) => a | b,
  equal: (a, b) => a === b,
};

/** The names that a block reads before it has written them. */
export function exposedReads<Instruction>(
  code: Instruction[],
  effects: Effects<Instruction>,
): string[] {
  // TODO exposedReads
  // Mind an instruction that reads and writes the same name.
  throw notImplemented("exposedReads");
}

export function isLiveBefore({ names, before }: Liveness, block: number, name: string): boolean {
  return names.has(item(before, block), name);
}

export function isLiveAfter({ names, after }: Liveness, block: number, name: string): boolean {
  return names.has(item(after, block), name);
}

export function liveTemporaries(body: tac.Instruction[]): tac.BlockSets<tac.Temporary>[] {
  const blocks = blocksOf(body);
  const liveness = findLiveness(blocks, TAC);
  return listSets(blocks, liveness, liveness.names);
}

/** A solution as plain data. */
export function listSets<Member>(
  blocks: Block[],
  { before, after }: tac.FlowSolution<bigint>,
  universe: Universe<Member>,
): tac.BlockSets<Member>[] {
  return blocks.map(({ index, start }) => ({
    start,
    before: universe.list(item(before, index)),
    after: universe.list(item(after, index)),
  }));
}
