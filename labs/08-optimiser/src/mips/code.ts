// MIPS instructions as data. Until allocation, a register may be virtual: any name without a `$`.

import type { Effects } from "../instructions.ts";

export type Register = string;

/** `symbol + offset(base)`. With an `area`, the offset counts from that part of the frame. */
export interface Place {
  base: Register | null;
  offset: number;
  symbol?: string;
  area?: "slots" | "spills" | "caller";
}

/** `line` is the line of C that an instruction came from. */
export type Instruction = { line?: number } & (
  | { op: "compute"; mnemonic: string; result: Register; operands: (Register | number)[] }
  /** `la` counts as a load. */
  | { op: "load"; mnemonic: string; result: Register; place: Place }
  | { op: "store"; mnemonic: string; value: Register; place: Place }
  /** Sets the floating-point condition flag. */
  | { op: "compare"; mnemonic: string; operands: Register[] }
  | { op: "label"; label: string }
  | { op: "jump"; label: string }
  | { op: "branch"; mnemonic: string; operands: Register[]; label: string }
  /** `jal` to the symbol, or else `jalr` to the last of the operands. The others are arguments. */
  | { op: "call"; symbol: string | null; operands: Register[] }
  /** `jr $ra`. The operand, if there is one, holds the result. */
  | { op: "return"; operands: Register[] }
);

export interface RegisterClass {
  /** Any call may change these. */
  callerSaved: Register[];
  /** A function that changes one of these must put the old value back. */
  calleeSaved: Register[];
  /** Never allocated: they carry spilled values to and from an instruction. */
  scratch: Register[];
}

export const INTEGER: RegisterClass = {
  callerSaved: "$t0 $t1 $t2 $t3 $t4 $t5 $t6 $t7 $a3 $a2 $a1 $a0 $v0".split(" "),
  calleeSaved: "$s0 $s1 $s2 $s3 $s4 $s5 $s6 $s7 $fp".split(" "),
  scratch: ["$t8", "$t9"],
};

/** Each stands for a pair, so any of them can hold a double. */
export const FLOATING: RegisterClass = {
  callerSaved: "$f2 $f4 $f6 $f8 $f10 $f14 $f12 $f0".split(" "),
  calleeSaved: "$f20 $f22 $f24 $f26 $f28 $f30".split(" "),
  scratch: ["$f16", "$f18"],
};

/** Never allocated: it holds an address whose offset is too large for an instruction. */
export const FAR: Register = "$v1";

const LOST_IN_A_CALL = [...INTEGER.callerSaved, ...FLOATING.callerSaved];

export const MIPS: Effects<Instruction> = {
  reads(instruction) {
    if ("operands" in instruction) {
      const operands: (Register | number)[] = instruction.operands;
      return operands.filter((operand) => typeof operand === "string");
    }
    if (!("place" in instruction)) return [];
    const base = instruction.place.base === null ? [] : [instruction.place.base];
    return instruction.op === "store" ? [instruction.value, ...base] : base;
  },
  writes(instruction) {
    if (instruction.op === "call") return LOST_IN_A_CALL;
    return "result" in instruction ? [instruction.result] : [];
  },
  copied(instruction) {
    const isMove = instruction.op === "compute" && /^mov(e|\.[sd])$/.test(instruction.mnemonic);
    return isMove ? String(instruction.operands[0]) : null;
  },
};

export function isVirtual(register: Register): boolean {
  return !register.startsWith("$");
}

export function compute(
  mnemonic: string,
  result: Register,
  ...operands: (Register | number)[]
): Instruction {
  return { op: "compute", mnemonic, result, operands };
}

/** The same instruction with other registers. */
export function mapRegisters(
  instruction: Instruction,
  read: (register: Register) => Register,
  written: (register: Register) => Register,
): Instruction {
  const place = (old: Place): Place => (old.base === null ? old : { ...old, base: read(old.base) });
  switch (instruction.op) {
    case "compute": {
      const operands = instruction.operands.map((old) =>
        typeof old === "string" ? read(old) : old,
      );
      return { ...instruction, operands, result: written(instruction.result) };
    }
    case "load":
      return {
        ...instruction,
        place: place(instruction.place),
        result: written(instruction.result),
      };
    case "store":
      return { ...instruction, value: read(instruction.value), place: place(instruction.place) };
    case "compare":
    case "branch":
    case "call":
    case "return":
      return { ...instruction, operands: instruction.operands.map(read) };
    case "label":
    case "jump":
      return instruction;
  }
}

// biome-ignore format: one row
const OPPOSITE_BRANCHES = [["beq", "bne"], ["bltz", "bgez"], ["blez", "bgtz"], ["bc1t", "bc1f"]];

export function oppositeBranch(mnemonic: string): string {
  const pair = OPPOSITE_BRANCHES.find((both) => both.includes(mnemonic));
  const other = pair?.find((name) => name !== mnemonic);
  if (!other) throw new Error(`${mnemonic} is not a branch that the selector should use`);
  return other;
}

/** Whether `addiu`, `slti`, `sltiu` and the loads and stores can hold this number. */
export function isShort(value: number): boolean {
  return value === (value << 16) >> 16;
}

/** The label of a function or a global, as in lab 7. */
export function symbolOf(name: string): string {
  return `c_${name}`;
}
