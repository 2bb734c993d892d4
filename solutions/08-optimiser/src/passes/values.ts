// Value numbering: compute nothing twice.
//
// A block starts from the table of its immediate dominator, less whatever may be written on the
// way from there. A load's expression includes the state of the memory that it reads, so a store
// or a call retires it with no search.

import * as tac from "@dragonet/tac";
import { DominatorTree } from "../analysis/dominators.ts";
import { type Block, blocksOf, joined } from "../analysis/graph.ts";
import { type Memory, surveyMemory } from "../analysis/memory.ts";
import { regionOf } from "../analysis/targets.ts";
import { type Assignment, isAssignment, mapReads, moveInstead, reads } from "../instructions.ts";
import { item, mapBodies } from "../procedures.ts";
import { combine } from "./combine.ts";
import { isCommutative, normal, simplify } from "./fold.ts";
import { type Value, ValueTable } from "./value-table.ts";

/** If more instructions than this lie between a block and its dominator, it starts afresh. */
const LONGEST_SEARCH = 200;

export function numberValues(program: tac.Program): tac.Program {
  const memoryOf = surveyMemory(program);
  return mapBodies(program, (procedure) => {
    const memory = memoryOf(procedure);
    const blocks = blocksOf(procedure.body);
    const tree = new DominatorTree(blocks);
    const table = new ValueTable();
    const returnToEndOf = new Map<number | null, () => void>();
    for (const index of tree.preorder) {
      const block = item(blocks, index);
      const parent = item(tree.parents, index);
      returnToEndOf.get(parent)?.();
      const between = parent === null ? [] : codeBetween(blocks, parent, block);
      if (between === null) table.forgetAll();
      for (const name of between?.flatMap(memory.writes) ?? []) table.assign(name, table.fresh());
      block.code = block.code.map((old) => number(prepare(old, table), table, memory));
      returnToEndOf.set(index, table.checkpoint());
    }
    return joined(blocks);
  });
}

/** All that can run after `dominator` and before `block`, or null if that is too much. */
function codeBetween(blocks: Block[], dominator: number, block: Block): tac.Instruction[] | null {
  const found = new Set(block.predecessors);
  const between: tac.Instruction[] = [];
  for (const index of found) {
    if (index === dominator) continue;
    const { code, predecessors } = item(blocks, index);
    if (between.length + code.length > LONGEST_SEARCH) return null;
    between.push(...code);
    for (const from of predecessors) found.add(from);
  }
  return between;
}

/** Reads each value from the first temporary that held it, and simplifies what that reveals. */
function prepare(instruction: tac.Instruction, table: ValueTable): tac.Instruction {
  const direct = mapReads(instruction, (name) => table.operandFor(table.of(name)) ?? name);
  return simplify(combine(simplify(direct), table));
}

/** Enters an instruction in the table, and returns it or something cheaper. */
function number(instruction: tac.Instruction, table: ValueTable, memory: Memory): tac.Instruction {
  // #region task number
  // A move gives its result the value of its operand. For another assignment, look its expression
  // up: if some operand still holds that value, use `moveInstead`; if it is unknown, make a
  // `newValue`. Anything else gives a fresh value to all that `memory.writes`, and a store of a
  // whole value tells you what a load from there would find.
  if (!isAssignment(instruction)) {
    for (const name of memory.writes(instruction)) table.assign(name, table.fresh());
    if (instruction.op === "store" && isWhole(instruction.type)) {
      const { type, address, value } = instruction;
      const load: Assignment = { op: "load", type, address, result: "" };
      table.remember(expressionOf(load, table, memory), operandValue(type, value, table));
    }
    return instruction;
  }
  if (instruction.op === "move") {
    table.assign(instruction.result, operandValue(instruction.type, instruction.value, table));
    return instruction;
  }
  const expression = expressionOf(instruction, table, memory);
  const value = table.lookUp(expression) ?? newValue(instruction, table);
  const holder = table.operandFor(value);
  table.remember(expression, value);
  table.assign(instruction.result, value);
  return holder === null ? instruction : moveInstead(instruction, holder);
  // #endregion
}

/** A text that two assignments share only if they are sure to give the same result. */
function expressionOf(instruction: Assignment, table: ValueTable, memory: Memory): string {
  // #region task expressionOf
  // Spell out the operation and its types, with value numbers in place of operands. Sort those of
  // an operator that `isCommutative`. A load also depends on all that `memory.reads`.
  const numberOf = (operand: tac.Operand): number => table.of(operand).number;
  switch (instruction.op) {
    case "move":
      return `move ${instruction.type} ${numberOf(instruction.value)}`;
    case "unary":
      return `${instruction.operator} ${instruction.type} ${numberOf(instruction.value)}`;
    case "convert":
      return `convert ${instruction.from} ${instruction.to} ${numberOf(instruction.value)}`;
    case "binary": {
      const { type, operator, left, right } = instruction;
      const operands = [left, right].map((operand) => operandValue(type, operand, table).number);
      return `${operator} ${type} ${isCommutative(operator) ? operands.sort() : operands}`;
    }
    case "address":
    case "load": {
      const { address } = instruction;
      const base = address.kind === "pointer" ? numberOf(address.pointer) : regionOf(address);
      if (instruction.op === "address") return `address ${base} ${address.offset}`;
      const state = memory.reads(instruction).map(numberOf);
      return `load ${instruction.type} ${base} ${address.offset} ${state}`;
    }
  }
  // #endregion
}

/** Whether a store of this type keeps every bit of its operand. */
export function isWhole(type: tac.MemoryType): type is tac.ValueType {
  return tac.heldAs(type) === type;
}

export function operandValue(type: tac.ValueType, operand: tac.Operand, table: ValueTable): Value {
  return table.of(typeof operand === "number" ? normal(type, operand) : operand);
}

/** The value that an assignment is about to compute. It remembers how, for `combine`. */
export function newValue(instruction: Assignment, table: ValueTable): Value {
  const inputs = new Map(reads(instruction).map((name) => [name, table.of(name)]));
  return table.fresh({ instruction, inputs });
}
