// Copy propagation: after `a = b`, and while neither changes, read b in place of a. The copy is
// then often dead.

import type * as tac from "@dragonet/tac";
import { blocksOf, successorsOf } from "../analysis/graph.ts";
import { findLiveness } from "../analysis/liveness.ts";
import { solve } from "../analysis/solver.ts";
import { copied, mapReads, resultOf, TAC } from "../instructions.ts";
import { append, item, mapBodies } from "../procedures.ts";
import { type Known, onEveryPath, trimmer } from "./facts.ts";

export function propagateCopies(program: tac.Program): tac.Program {
  // #region task propagateCopies
  // Solve `onEveryPath` for the copies that hold at the top of each block, and then rewrite each
  // block from there. Follow chains: after `b = a` and `c = b`, a read of c becomes a read of a.
  return mapBodies(program, ({ body }) => {
    const blocks = blocksOf(body);
    const trim = trimmer<tac.Temporary>(findLiveness(blocks, TAC));
    const { before } = solve(successorsOf(blocks), {
      ...onEveryPath<tac.Temporary>(),
      transfer: (block, entering) => {
        if (entering === null) return null;
        const copies = new Copies(entering);
        for (const instruction of item(blocks, block).code) copies.step(instruction);
        return trim(block, copies.sources);
      },
    });
    return blocks.flatMap(({ index, code }) => {
      const copies = new Copies(item(before, index));
      return code.map((old) => {
        const instruction = mapReads(old, (name) => copies.original(name));
        copies.step(instruction);
        return instruction;
      });
    });
  });
  // #endregion
}

// #region hidden
/** The copies that hold at one point in a block. */
class Copies {
  readonly sources = new Map<tac.Temporary, tac.Temporary>();
  /** What has been copied from each temporary. Some may have been overwritten since. */
  private readonly takers = new Map<tac.Temporary, tac.Temporary[]>();

  constructor(known: Known<tac.Temporary>) {
    for (const [name, source] of known ?? []) this.add(name, source);
  }

  original(name: tac.Temporary): tac.Temporary {
    const source = this.sources.get(name);
    return source === undefined ? name : this.original(source);
  }

  step(instruction: tac.Instruction): void {
    const result = resultOf(instruction);
    const source = copied(instruction);
    if (result === null || result === source) return;
    this.sources.delete(result);
    for (const taker of this.takers.get(result) ?? []) {
      if (this.sources.get(taker) === result) this.sources.delete(taker);
    }
    this.takers.delete(result);
    if (source !== null) this.add(result, source);
  }

  private add(name: tac.Temporary, source: tac.Temporary): void {
    this.sources.set(name, source);
    append(this.takers, source, name);
  }
}
// #endregion
