// #region hidden
// Strength reduction of induction variables.
//
// A counter is a temporary that a loop changes only by adding a fixed step. An address such as
// `a + 4 * i` then moves by a fixed step too, so it gets a counter of its own, a follower, and one
// addition replaces the multiplication and the sum. If only the loop's test still needs the old
// counter, the test is put in terms of a follower.

import type * as tac from "@dragonet/tac";
import { type Block, joined } from "../analysis/graph.ts";
import { findLiveness, isLiveBefore, type Liveness } from "../analysis/liveness.ts";
import {
  blocksIn,
  countWrites,
  exitsOf,
  type Loop,
  type LoopNest,
  preheaderOf,
  withPreheaders,
} from "../analysis/loops.ts";
import { at, binary, type InstructionOf, reads, resultOf, TAC, writes } from "../instructions.ts";
import { mapBodies, nameMaker } from "../procedures.ts";

type Binary = InstructionOf<"binary">;

interface Counter {
  name: tac.Temporary;
  step: tac.Operand;
  update: tac.Instruction;
  block: Block;
}

/** The counter, put through each operation in turn, plus `offset`. All operands are invariant. */
interface Linear {
  counter: Counter;
  operations: { operator: "add" | "sub" | "mul"; operand: tac.Operand }[];
  offset: number;
}

/** Each follower takes a register, and each operation an instruction before the loop. */
const MOST_FOLLOWERS = 8;
const MOST_OPERATIONS = 6;

export function reduceStrength(program: tac.Program): tac.Program {
  return mapBodies(program, (procedure) => {
    const nest = withPreheaders(procedure);
    if (nest.loops.length === 0) return procedure.body;
    const liveness = findLiveness(nest.blocks, TAC);
    const fresh = nameMaker(procedure);
    for (const loop of nest.loops) new Reduction(nest, loop, liveness, fresh).run();
    return joined(nest.blocks);
  });
}

class Reduction {
  private readonly blocks: Block[];
  private readonly written: Map<string, number>;
  private readonly counters = new Map<tac.Operand, Counter>();
  private readonly followers = new Map<string, { name: tac.Temporary; form: Linear }>();
  /** The instructions that compute something linear, in order. */
  private readonly linear = new Map<tac.Instruction, Linear>();
  /** Those of them whose result is an address in a load or store of the same block. */
  private readonly addresses = new Set<tac.Instruction>();

  constructor(
    private readonly nest: LoopNest,
    private readonly loop: Loop,
    private readonly liveness: Liveness,
    private readonly fresh: (stem: string) => string,
  ) {
    this.blocks = blocksIn(nest, loop);
    this.written = countWrites(nest, loop, writes);
  }

  run(): void {
    for (const block of this.blocks) this.findCounters(block);
    // A follower is stepped on every turn, which pays only if it is used on every turn.
    const everyTurn = this.blocks.filter(({ index }) =>
      this.loop.latches.every((latch) => this.nest.tree.dominates(index, latch)),
    );
    for (const block of everyTurn) this.findLinear(block);
    for (const block of everyTurn) block.code = block.code.map((old) => this.reduce(old));
    for (const { name, form } of this.followers.values()) this.addFollower(name, form);
    this.replaceTest();
  }

  private isInvariant(operand: tac.Operand): boolean {
    return typeof operand === "number" || !this.written.has(operand);
  }

  private findCounters(block: Block): void {
    for (const update of block.code) {
      if (update.op !== "binary" || update.type !== "i32" || update.operator !== "add") continue;
      const { result: name, left, right: step } = update;
      if (left !== name || this.written.get(name) !== 1 || !this.isInvariant(step)) continue;
      this.counters.set(name, { name, step, update, block });
    }
  }

  private findLinear({ code }: Block): void {
    const makers = new Map<tac.Operand, tac.Instruction>();
    const formOf = (operand: tac.Operand): Linear | undefined => {
      const counter = this.counters.get(operand);
      const maker = makers.get(operand);
      return counter ? { counter, operations: [], offset: 0 } : maker && this.linear.get(maker);
    };
    for (const instruction of code) {
      if ("address" in instruction && instruction.op !== "address") {
        const { address } = instruction;
        const maker = address.kind === "pointer" && makers.get(address.pointer);
        if (maker) this.addresses.add(maker);
      }
      const result = resultOf(instruction);
      if (result === null) continue;
      const form = instruction.op === "binary" && this.extend(instruction, formOf);
      makers.delete(result);
      // What was computed from a counter is out of date once the counter moves.
      if (this.counters.has(result)) makers.clear();
      else if (form && form.operations.length <= MOST_OPERATIONS) {
        this.linear.set(instruction, form);
        makers.set(result, instruction);
      }
    }
  }

  private extend(
    { type, operator, left, right }: Binary,
    formOf: (operand: tac.Operand) => Linear | undefined,
  ): Linear | null {
    if (type !== "i32" || (operator !== "add" && operator !== "sub" && operator !== "mul")) {
      return null;
    }
    const swap = operator !== "sub" && this.isInvariant(left);
    const [form, operand] = swap ? [formOf(right), left] : [formOf(left), right];
    if (!form || !this.isInvariant(operand)) return null;
    const operations: Linear["operations"] = [...form.operations, { operator, operand }];
    if (typeof operand === "number" && operator === "add") {
      return { ...form, offset: (form.offset + operand) | 0 };
    }
    if (operator !== "mul" || form.offset === 0) return { ...form, operations };
    if (typeof operand !== "number") return null;
    return { ...form, operations, offset: Math.imul(form.offset, operand) };
  }

  private reduce(instruction: tac.Instruction): tac.Instruction {
    const form = this.linear.get(instruction);
    if (!form || instruction.op !== "binary" || !this.addresses.has(instruction))
      return instruction;
    if (form.operations.length === 0) return instruction;
    const key = JSON.stringify([form.counter.name, form.operations]);
    if (!this.followers.has(key) && this.followers.size === MOST_FOLLOWERS) return instruction;
    const follower = this.followers.get(key) ?? { name: this.fresh("follower"), form };
    this.followers.set(key, follower);
    return at(instruction, binary(instruction.result, follower.name, "add", form.offset));
  }

  /** Computes in the preheader what the operations make of `start`. */
  private apply(start: tac.Operand, operations: Linear["operations"], result: string): string {
    const { code } = preheaderOf(this.nest, this.loop);
    let value = start;
    for (const { operator, operand } of operations) {
      const next = this.fresh("part");
      code.push(binary(next, value, operator, operand));
      value = next;
    }
    code.push({ op: "move", type: "i32", result, value });
    return result;
  }

  private addFollower(name: tac.Temporary, { counter, operations }: Linear): void {
    this.apply(counter.name, operations, name);
    const factors = operations.filter(({ operator }) => operator === "mul");
    const stride = this.apply(counter.step, factors, this.fresh("stride"));
    const { block, update } = counter;
    block.code.splice(block.code.indexOf(update), 0, at(update, binary(name, name, "add", stride)));
  }

  /**
   * A follower could wrap round and meet its limit early, but not without sweeping all of memory,
   * which faults. That holds if it moves, and if the test is the only way out of the loop.
   */
  private replaceTest(): void {
    const [exit, ...otherExits] = exitsOf(this.nest, this.loop);
    const test = exit?.code.at(-1);
    if (!exit || otherExits.length > 0 || test?.op !== "branch" || test.comparison !== "ne") return;
    const counter = this.counters.get(test.left);
    if (counter?.block !== exit || !this.isInvariant(test.right)) return;
    if (this.loop.latches.join() !== `${exit.index}` || exit.index + 1 === this.loop.header) return;
    if (counter.step !== 1 && counter.step !== -1) return;
    const follower = [...this.followers.values()].find(
      ({ form }) => form.counter === counter && form.operations.every(movesModestly),
    );
    if (!follower || this.isNeeded(counter, test, exit.index + 1)) return;
    const right = this.apply(test.right, follower.form.operations, this.fresh("limit"));
    exit.code[exit.code.length - 1] = { ...test, left: follower.name, right };
  }

  /** Whether anything but the test and its own update depends on the counter, or calls out. */
  private isNeeded(counter: Counter, test: tac.Instruction, after: number): boolean {
    const code = this.blocks.flatMap((block) => block.code);
    const needed = new Set(
      code
        .filter((other) => other !== test && other !== counter.update && !this.linear.has(other))
        .flatMap(reads),
    );
    for (const instruction of code.toReversed()) {
      const result = this.linear.has(instruction) ? resultOf(instruction) : null;
      if (result === null || !needed.has(result)) continue;
      for (const name of reads(instruction)) needed.add(name);
    }
    const calls = code.some(({ op }) => op === "call");
    return calls || needed.has(counter.name) || isLiveBefore(this.liveness, after, counter.name);
  }
}

/** Together with the limit on operations, this keeps a stride from being 0 or most of memory. */
function movesModestly(
  { operator, operand }: Linear["operations"][number],
  index: number,
  all: Linear["operations"],
): boolean {
  if (operator !== "mul") return true;
  const onlyFactor = all.findIndex((other) => other.operator === "mul") === index;
  return onlyFactor && typeof operand === "number" && operand > 0 && operand <= 4096;
}
// #endregion
