// The interference graph: two names interfere if one is written while the other is live.

import { notImplemented } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Block, blocksOf } from "../analysis/graph.ts";
import { findLiveness, type Liveness } from "../analysis/liveness.ts";
import { type Effects, TAC } from "../instructions.ts";
import { item } from "../procedures.ts";

export class Interference {
  readonly neighbours = new Map<string, Set<string>>();

  add(a: string, b: string): void {
    if (a === b) return;
    this.of(a).add(b);
    this.of(b).add(a);
  }

  of(name: string): Set<string> {
    const found = this.neighbours.get(name) ?? new Set();
    if (found.size === 0) this.neighbours.set(name, found);
    return found;
  }
}

export function findInterference<Instruction>(
  blocks: Block<Instruction>[],
  effects: Effects<Instruction>,
  liveness: Liveness = findLiveness(blocks, effects),
): Interference {
  // TODO findInterference
  // Walk each block backwards, keeping the set of live names. What an instruction writes interferes
  // with all that is live after it, even if the result is dead, but not with a name that it
  // merely copies.
  throw notImplemented("findInterference");
}

export function interference(body: tac.Instruction[]): [tac.Temporary, tac.Temporary][] {
  const { neighbours } = findInterference(blocksOf(body), TAC);
  return [...neighbours].flatMap(([a, others]) => [...others].map((b): [string, string] => [a, b]));
}
