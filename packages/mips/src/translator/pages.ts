// Turns pages of the text into a module. Each page is a function, which keeps every function
// small enough to compile quickly however long the program is:
//
//   block exit { loop dispatch { block ... block { jump to the block at pc } code } ... code } }
//
// A page gives the index of the next instruction, or the complement of one that it leaves to the
// interpreter. A block pays for all of its steps as it starts, and Translator refunds any not run.

import type { Checker } from "../convention/checker.ts";
import { classOf } from "../emulator/kinds.ts";
import { indexOf, type Machine } from "../emulator/machine.ts";
import { type Arena, CELL } from "./arena.ts";
import { Checks, checkerFunctions } from "./checks.ts";
import { translateInstruction } from "./integer.ts";
import { LOCAL, LOCAL_TYPES, Site } from "./site.ts";
import {
  branch,
  branchIf,
  branchTable,
  type Code,
  callIndirect,
  constant,
  defineFunction,
  defineModule,
  get,
  I32,
  LOAD,
  load,
  loadWord,
  NO_RESULT,
  OP,
  set,
  storeWord,
  tee,
  when,
} from "./wasm.ts";

const PAGE_BITS = 8;
export const PAGE = 1 << PAGE_BITS;

/** Sets to 1 each instruction that starts a block: control may come to it from elsewhere. */
export function markLeaders({ program, code }: Machine, leaders: Uint8Array): void {
  // A typed array ignores an index outside it, such as that of a label in the data.
  for (const { address } of program.labels) leaders[indexOf(address)] = 1;
  program.text.forEach((word, index) => {
    const kind = classOf(word);
    if (index % PAGE === 0) leaders[index] = 1;
    if (kind === "branch" || kind === "jump") leaders[code[2 * index + 1] ?? 0] = 1;
    if (kind === "branch" || kind === "jump" || kind === "system") leaders[index + 1] = 1;
  });
}

/** A module whose export runs from one instruction until a page says to stop, or is not translated. */
export function translatePages(
  machine: Machine,
  checker: Checker | undefined,
  arena: Arena,
  leaders: Uint8Array,
  numbers: readonly number[],
): Uint8Array {
  const helpers = checker ? checkerFunctions(arena, checker) : [];
  const pages = numbers.map((page) =>
    new Page(machine, checker, arena, leaders, page * PAGE).translate(),
  );
  const pc = get(LOCAL.pc);
  const runPage = tee(LOCAL.pc, [pc, callIndirect([pc, constant(PAGE_BITS), OP.shru])]);
  const again = when(
    [runPage, constant(0), OP.ge],
    branchIf(1, load(LOAD.u8, arena.entrances.start, pc)),
  );
  const main = defineFunction([], [OP.loop, NO_RESULT, again, OP.end, pc]);
  return defineModule([main, ...helpers, ...pages], numbers);
}

/** Adds to one of an array of words. */
function count(array: number, index: Code, amount: number): Code {
  const base = [index, constant(2), OP.shl];
  return storeWord(array, [loadWord(array, base), constant(amount), OP.add], base);
}

class Page {
  private readonly end: number;
  /** Where each block starts, and for each instruction the block that it is in. */
  private readonly starts: number[] = [];
  private readonly blocks: number[] = [];

  constructor(
    private readonly machine: Machine,
    private readonly checker: Checker | undefined,
    private readonly arena: Arena,
    leaders: Uint8Array,
    private readonly start: number,
  ) {
    this.end = Math.min(start + PAGE, leaders.length);
    for (let index = start; index < this.end; index++) {
      if (leaders[index] === 1) this.starts.push(index);
      this.blocks.push(this.starts.length - 1);
    }
  }

  translate(): Code {
    return defineFunction(LOCAL_TYPES, [
      set(LOCAL.stepsLeft, loadWord(CELL.stepsLeft)),
      [OP.block, I32, OP.loop, I32],
      this.starts.map(() => [OP.block, NO_RESULT]),
      branchTable(this.blocks, [get(LOCAL.pc), constant(this.start), OP.sub]),
      this.starts.map((_, block) => [OP.end, this.block(block)]),
      [constant(this.end), OP.end, OP.end],
      storeWord(CELL.stepsLeft, get(LOCAL.stepsLeft)),
    ]);
  }

  private block(block: number): Code {
    const first = this.starts[block] ?? 0;
    const end = this.starts[block + 1] ?? this.end;
    const checks = this.checker && new Checks(this.checker);
    const code: Code[] = [];
    for (let pc = first; pc < end; pc++) {
      const site = new Site(this.machine, this.arena, pc, this.starts.length - block);
      if (pc === first) {
        const paid = tee(LOCAL.stepsLeft, [get(LOCAL.stepsLeft), constant(end - first), OP.sub]);
        code.push(site.bailIf([paid, constant(0), OP.lt]));
      }
      code.push(this.instruction(site, block, checks) ?? site.bailIf(constant(1)));
    }
    return code;
  }

  private instruction(site: Site, block: number, checks: Checks | undefined): Code | undefined {
    const own = translateInstruction(site);
    const checked = checks === undefined ? {} : checks.translate(site);
    if (own === undefined || checked === undefined) return undefined;
    const { condition, target } = own;
    const work = [own.guard ?? [], checked.guard ?? [], own.effect ?? [], checked.effect ?? []];
    if (target === undefined) return work;
    if (target !== "computed" && (target < 0 || target >= this.arena.entrances.bytes))
      return undefined;
    const jump = this.jump(site.pc, target, block, condition === undefined ? 0 : 1);
    return [work, condition === undefined ? jump : when(condition, jump)];
  }

  /** `nesting` counts the blocks that the instruction has opened around the jump. */
  private jump(from: number, target: number | "computed", block: number, nesting: number): Code {
    const { flow } = this.arena;
    const index = target === "computed" ? get(LOCAL.place) : constant(target);
    const counts = [count(flow.start, constant(from + 1), -1), count(flow.start, index, 1)];
    const dispatch = nesting + this.starts.length - 1 - block;
    const leave = [index, branch(dispatch + 1)];
    if (target === "computed") {
      const inPage = [tee(LOCAL.pc, index), constant(this.start), OP.sub, constant(PAGE), OP.ltu];
      return [counts, branchIf(dispatch, inPage), leave];
    }
    const to = this.blocks[target - this.start];
    if (to === undefined) return [counts, leave];
    return [
      counts,
      to > block ? branch(nesting + to - block - 1) : [set(LOCAL.pc, index), branch(dispatch)],
    ];
  }
}
