// What every pass needs to know about three-address instructions.

import * as tac from "@dragonet/tac";

export type InstructionOf<Op> = Extract<tac.Instruction, { op: Op }>;

/** How to read an instruction set, so that one analysis serves three-address code and MIPS. */
export interface Effects<Instruction> {
  reads(instruction: Instruction): string[];
  writes(instruction: Instruction): string[];
  /** The name that the instruction copies, if that is all that it does. */
  copied(instruction: Instruction): string | null;
}

export const TAC: Effects<tac.Instruction> = { reads, writes, copied };

export function reads(instruction: tac.Instruction): tac.Temporary[] {
  return operandsOf(instruction).filter((operand) => typeof operand === "string");
}

export function writes(instruction: tac.Instruction): tac.Temporary[] {
  const result = resultOf(instruction);
  return result === null ? [] : [result];
}

export function copied(instruction: tac.Instruction): tac.Temporary | null {
  if (instruction.op !== "move") return null;
  return typeof instruction.value === "string" ? instruction.value : null;
}

export function resultOf(instruction: tac.Instruction): tac.Temporary | null {
  if (instruction.op === "call") return instruction.result?.name ?? null;
  return "result" in instruction ? instruction.result : null;
}

/** An instruction that does nothing but assign to a temporary. */
export type Assignment = Extract<tac.Instruction, { result: tac.Temporary }>;

export function isAssignment(instruction: tac.Instruction): instruction is Assignment {
  return instruction.op !== "call" && "result" in instruction;
}

/** An instruction that gives the same temporary this value instead. */
export function moveInstead(instruction: Assignment, value: tac.Operand): Assignment {
  const type = tac.resultOf(instruction)?.type ?? "i32";
  return at(instruction, { op: "move", type, result: instruction.result, value });
}

/** Gives a new instruction the line of C of the one that it stands for. */
export function at<Made extends tac.Instruction>({ line }: tac.Instruction, made: Made): Made {
  return line === undefined ? made : { ...made, line };
}

export function binary(
  result: tac.Temporary,
  left: tac.Operand,
  operator: InstructionOf<"binary">["operator"],
  right: tac.Operand,
  type: tac.ValueType = "i32",
): InstructionOf<"binary"> {
  return { op: "binary", type, operator, result, left, right };
}

function operandsOf(instruction: tac.Instruction): tac.Operand[] {
  switch (instruction.op) {
    case "move":
    case "unary":
    case "convert":
      return [instruction.value];
    case "binary":
    case "branch":
      return [instruction.left, instruction.right];
    case "address":
    case "load":
    case "clear":
      return pointerOf(instruction.address);
    case "store":
      return [...pointerOf(instruction.address), instruction.value];
    case "copy":
      return [...pointerOf(instruction.to), ...pointerOf(instruction.from)];
    case "call":
      return [...pointerOf(instruction.callee), ...instruction.arguments.map(({ value }) => value)];
    case "return":
      return instruction.value === null ? [] : [instruction.value];
    case "label":
    case "jump":
      return [];
  }
}

type Place = tac.Address | InstructionOf<"call">["callee"];

function pointerOf(place: Place): tac.Operand[] {
  return place.kind === "pointer" ? [place.pointer] : [];
}

/** The same instruction, reading `replace(t)` wherever it read a temporary `t`. */
export function mapReads(
  instruction: tac.Instruction,
  replace: (temporary: tac.Temporary) => tac.Operand,
): tac.Instruction {
  if (reads(instruction).every((name) => replace(name) === name)) return instruction;
  const operand = (value: tac.Operand): tac.Operand =>
    typeof value === "string" ? replace(value) : value;
  const place = <P extends Place>(old: P): P =>
    old.kind === "pointer" ? { ...old, pointer: operand(old.pointer) } : old;
  switch (instruction.op) {
    case "move":
    case "unary":
    case "convert":
      return { ...instruction, value: operand(instruction.value) };
    case "binary":
    case "branch":
      return { ...instruction, left: operand(instruction.left), right: operand(instruction.right) };
    case "address":
    case "load":
    case "clear":
    case "copy":
      return mapAddresses(instruction, place);
    case "store": {
      const { address, value } = instruction;
      return { ...instruction, address: place(address), value: operand(value) };
    }
    case "call": {
      const given = instruction.arguments.map((old) => ({ ...old, value: operand(old.value) }));
      return { ...instruction, callee: place(instruction.callee), arguments: given };
    }
    case "return":
      return {
        ...instruction,
        value: instruction.value === null ? null : operand(instruction.value),
      };
    case "label":
    case "jump":
      return instruction;
  }
}

export function mapAddresses(
  instruction: tac.Instruction,
  replace: (address: tac.Address) => tac.Address,
): tac.Instruction {
  if (instruction.op === "copy") {
    return { ...instruction, to: replace(instruction.to), from: replace(instruction.from) };
  }
  if (!("address" in instruction)) return instruction;
  return { ...instruction, address: replace(instruction.address) };
}

/** The same instruction, with its result, if it has one, going to `name`. */
export function withResult(instruction: tac.Instruction, name: tac.Temporary): tac.Instruction {
  if (isAssignment(instruction)) return { ...instruction, result: name };
  if (instruction.op !== "call" || !instruction.result) return instruction;
  return { ...instruction, result: { ...instruction.result, name } };
}

export function displaced(address: tac.Address, bytes: number): tac.Address {
  return { ...address, offset: (address.offset + bytes) | 0 };
}

// biome-ignore format: one row for each family
const OPPOSITES: Record<tac.Comparison, tac.Comparison> = {
  eq: "ne", ne: "eq",
  lt: "ge", le: "gt", gt: "le", ge: "lt",
  ltu: "geu", leu: "gtu", gtu: "leu", geu: "ltu",
};

// biome-ignore format: one row for each family
export const MIRRORED: Record<tac.Comparison, tac.Comparison> = {
  eq: "eq", ne: "ne",
  lt: "gt", le: "ge", gt: "lt", ge: "le",
  ltu: "gtu", leu: "geu", gtu: "ltu", geu: "leu",
};

/** The comparison that holds just when this one does not. With NaN, `<` and `>=` both fail. */
export function opposite(comparison: tac.Comparison, type: tac.ValueType): tac.Comparison | null {
  const exists = type === "i32" || comparison === "eq" || comparison === "ne";
  return exists ? OPPOSITES[comparison] : null;
}
