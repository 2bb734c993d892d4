// Basic blocks and the flow graph.
//
// Blocks stay in the order of the text, so joining their code together gives the function back,
// and a block that does not end in a jump or a return falls into the next.

import { notImplemented, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { item } from "../procedures.ts";

/** As much of an instruction as control flow depends on. MIPS code has this shape too. */
export interface Control {
  op: string;
  /** Of a `label`, `jump` or `branch`. */
  label?: string;
}

export function buildGraph(body: Control[]): tac.BasicBlock[] {
  // TODO buildGraph
  // A block starts at the first instruction, at every label, and after every jump, branch and
  // return. Find the starts first, and then each block's successors from its last instruction.
  throw notImplemented("buildGraph");
}

export interface Block<Instruction = tac.Instruction> {
  index: number;
  /** Where it began in the function's body. */
  start: number;
  /** A copy, which a pass may change. */
  code: Instruction[];
  successors: number[];
  predecessors: number[];
}

export function blocksOf<Instruction extends Control>(body: Instruction[]): Block<Instruction>[] {
  const graph = buildGraph(body);
  const predecessors = reversed(successorsOf(graph));
  return graph.map(({ start, end, successors }, index) => ({
    index,
    start,
    code: body.slice(start, end),
    successors,
    predecessors: item(predecessors, index),
  }));
}

export function joined<Instruction>(blocks: Block<Instruction>[]): Instruction[] {
  const body: Instruction[] = [];
  for (const { code } of blocks) for (const instruction of code) body.push(instruction);
  return body;
}

export function successorsOf(blocks: { successors: number[] }[]): number[][] {
  return blocks.map(({ successors }) => successors);
}

/** Turns every edge round: lists of successors become lists of predecessors. */
export function reversed(edges: number[][]): number[][] {
  const turned = edges.map((): number[] => []);
  edges.forEach((targets, from) => {
    for (const to of targets) item(turned, to).push(from);
  });
  return turned;
}

/** The blocks that can be reached from block 0, each before its successors unless a loop forbids. */
export function reversePostorder(successors: number[][]): number[] {
  const finished: number[] = [];
  const seen = new Uint8Array(successors.length).fill(1, 0, 1);
  const path = [{ block: 0, left: item(successors, 0).length }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    // Taking the last successor first keeps the result close to the order of the text.
    const next = item(successors, top.block)[--top.left];
    if (next === undefined) {
      finished.push(top.block);
      path.pop();
    } else if (!seen[next]) {
      seen[next] = 1;
      path.push({ block: next, left: item(successors, next).length });
    }
  }
  return finished.reverse();
}
