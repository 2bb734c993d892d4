// Register allocation: poses the colouring problems for a function, and applies the answers.
//
// Real registers take part in liveness like any others. A call writes all the caller-saved ones,
// so whatever is live across it interferes with them and ends up in a callee-saved one.

import type * as tac from "@dragonet/tac";
import { DominatorTree } from "../analysis/dominators.ts";
import { type Block, blocksOf } from "../analysis/graph.ts";
import { findLiveness, type Liveness } from "../analysis/liveness.ts";
import { findLoops } from "../analysis/loops.ts";
import type { Effects } from "../instructions.ts";
import { item } from "../procedures.ts";
import { FLOATING, INTEGER, type Instruction, isVirtual, MIPS, type Register } from "./code.ts";
import { colour } from "./colour.ts";
import { findInterference } from "./interference.ts";
import type { Selection } from "./select.ts";
import { type Allocated, applyAllocation, findRepeatable } from "./spill.ts";

/** A loop is guessed to turn this many times. */
const TURNS = 8;
/** With more virtual registers than this live at once, some are spilled before the graph is built. */
const MOST_LIVE = 48;

export function allocate(selection: Selection): Allocated {
  const blocks = blocksOf(selection.code);
  const repeatable = findRepeatable(selection.code);
  const nodes = weigh(blocks, repeatable);
  const liveness = findLiveness(blocks, MIPS);
  const crowdedOut = thinCrowds(blocks, liveness, nodes);
  const ignored = liveness.names.setOf([...crowdedOut, "$sp", "$zero"]);
  const graph = findInterference(blocks, ignoring(crowdedOut), {
    ...liveness,
    after: liveness.after.map((live) => live & ~ignored),
  });
  const homes = new Map<Register, Register>();
  for (const kind of [INTEGER, FLOATING]) {
    const registers = [...kind.callerSaved, ...kind.calleeSaved];
    const own = [...nodes.values()].filter(
      ({ name }) =>
        !crowdedOut.has(name) && (selection.types.get(name) === "i32") === (kind === INTEGER),
    );
    const names = new Set([...registers, ...own.map(({ name }) => name)]);
    for (const node of own) {
      node.neighbours = [...graph.of(node.name)].filter((name) => names.has(name));
      node.copies = node.copies.filter(({ name }) => names.has(name));
    }
    for (const [index, register] of colour({ registers, nodes: own }).entries()) {
      if (register !== null) homes.set(item(own, index).name, register);
    }
  }
  return applyAllocation(selection, homes, repeatable);
}

/** A node for each virtual register, with its cost and its copies. */
function weigh(
  blocks: Block<Instruction>[],
  repeatable: Map<Register, Instruction>,
): Map<Register, tac.ColouringNode> {
  const weights = blocks.map(() => 1);
  for (const { members } of findLoops(blocks, new DominatorTree(blocks))) {
    for (const member of members) weights[member] = item(weights, member) * TURNS;
  }
  const nodes = new Map<Register, tac.ColouringNode>();
  const savings = new Map<string, [{ saving: number }, { saving: number }]>();
  const noteCopy = (a: Register, b: Register, weight: number): void => {
    const [forA, forB] = [
      { name: b, saving: 0 },
      { name: a, saving: 0 },
    ];
    const key = [a, b].sort().join(" ");
    if (!savings.has(key)) {
      savings.set(key, [forA, forB]);
      nodes.get(a)?.copies.push(forA);
      nodes.get(b)?.copies.push(forB);
    }
    for (const copy of savings.get(key) ?? []) copy.saving += weight;
  };
  for (const { index, code } of blocks) {
    const weight = item(weights, index);
    for (const instruction of code) {
      const written = "result" in instruction ? [instruction.result] : [];
      for (const name of [...written, ...MIPS.reads(instruction)].filter(isVirtual)) {
        const node = nodes.get(name) ?? { name, cost: 0, neighbours: [], copies: [] };
        nodes.set(name, node);
        // A spilled constant is never stored.
        if (repeatable.get(name) !== instruction) node.cost += weight;
      }
      const source = MIPS.copied(instruction);
      if (source !== null && source !== written[0]) noteCopy(item(written, 0), source, weight);
    }
  }
  return nodes;
}

/** Chooses the spills that keep the number of edges in proportion to the length of the code. */
function thinCrowds(
  blocks: Block<Instruction>[],
  { names, after }: Liveness,
  nodes: Map<Register, tac.ColouringNode>,
): Set<Register> {
  const out = new Set<Register>();
  let outBits = 0n;
  const costOf = (name: Register): number => nodes.get(name)?.cost ?? Number.MAX_VALUE;
  for (const { index, code } of blocks) {
    const live = new Set(names.list(item(after, index) & ~outBits));
    for (const instruction of code.toReversed()) {
      if ("result" in instruction) live.delete(instruction.result);
      for (const name of MIPS.reads(instruction))
        if (isVirtual(name) && !out.has(name)) live.add(name);
      if (live.size <= MOST_LIVE) continue;
      const dearestFirst = [...live].sort((a, b) => costOf(b) - costOf(a));
      for (const name of dearestFirst.slice(MOST_LIVE - 8)) {
        live.delete(name);
        out.add(name);
        outBits |= names.only(name);
      }
    }
  }
  return out;
}

function ignoring(spilled: Set<Register>): Effects<Instruction> {
  const matters = (name: Register): boolean =>
    name !== "$sp" && name !== "$zero" && !spilled.has(name);
  return {
    reads: (instruction) => MIPS.reads(instruction).filter(matters),
    writes: (instruction) => MIPS.writes(instruction).filter(matters),
    copied: MIPS.copied,
  };
}
