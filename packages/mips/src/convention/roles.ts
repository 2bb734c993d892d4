// What an instruction does with the values that it reads, as far as the checker cares.

import { destinationOf, firstOf, secondOf } from "../emulator/decode.ts";
import { type FloatInstruction, identifyFloat } from "../floating.ts";
import { identify, type Mnemonic } from "../instructions.ts";
import { ZERO } from "../registers.ts";

export type Role =
  /** Depends on every register that it reads. */
  | "compute"
  /** Copies one register to another, as `move` does. */
  | "copy"
  | "copy-if-zero"
  | "copy-unless-zero"
  /** Has the same outcome whatever its registers hold, as `xor $t0, $t0, $t0` has. */
  | "constant"
  | "load-word"
  | "store-word"
  | "store-narrow"
  | "store-unaligned"
  /** Sets HI and LO. */
  | "multiply"
  /** Adds to HI and LO. */
  | "accumulate"
  | "call"
  | "call-if-negative"
  | "call-unless-negative"
  | "jump-register"
  | "syscall"
  /** As "compute", but reading pairs of registers, writing a pair, or both. */
  | "from-double"
  | "to-double"
  | "compute-double"
  | "copy-double"
  | "load-double"
  | "store-double"
  /** A move that depends on its second register, of one register or a pair. */
  | "choose"
  | "choose-double";

const ROLES = new Map<Mnemonic, Role>([
  ...each("copy", "mfhi", "mflo", "mthi", "mtlo"),
  ...each("copy-if-zero", "movz"),
  ...each("copy-unless-zero", "movn"),
  ...each("load-word", "lw", "ll", "lwc1"),
  ...each("load-double", "ldc1"),
  ...each("store-double", "sdc1"),
  ...each("store-word", "sw", "sc", "swc1"),
  ...each("store-narrow", "sb", "sh"),
  ...each("store-unaligned", "swl", "swr"),
  ...each("multiply", "mul", "mult", "multu", "div", "divu"),
  ...each("accumulate", "madd", "maddu", "msub", "msubu"),
  ...each("call", "jal", "jalr"),
  ...each("call-if-negative", "bltzal", "bltzall"),
  ...each("call-unless-negative", "bgezal", "bgezall"),
  ...each("jump-register", "jr"),
  ...each("syscall", "syscall"),
]);

function each(role: Role, ...names: Mnemonic[]): [Mnemonic, Role][] {
  return names.map((name) => [name, role]);
}

export function roleOf(word: number, fields: number, immediate: number): Role {
  const name = identify(word)?.name;
  if (name === undefined) return floatRole(identifyFloat(word));
  if (name === "jalr" && destinationOf(fields) > 31) return "jump-register";
  return ROLES.get(name) ?? arithmeticRole(name, firstOf(fields), secondOf(fields), immediate);
}

function floatRole(instruction: FloatInstruction | undefined): Role {
  if (instruction === undefined) return "compute";
  const { name, doubleResult, doubleSources } = instruction;
  if (name === "mov.d") return "copy-double";
  if (name === "mov.s" || name.endsWith("c1")) return "copy";
  if (name.startsWith("mov")) return doubleResult ? "choose-double" : "choose";
  if (doubleResult) return doubleSources ? "compute-double" : "to-double";
  return doubleSources ? "from-double" : "compute";
}

/** There are many ways to spell "copy" and "zero", and a code generator may use any. */
function arithmeticRole(name: Mnemonic, first: number, second: number, immediate: number): Role {
  const eitherZero = first === ZERO || second === ZERO;
  switch (name) {
    case "add":
    case "addu":
      return eitherZero ? "copy" : "compute";
    case "or":
      return eitherZero || first === second ? "copy" : "compute";
    case "and":
      return eitherZero ? "constant" : first === second ? "copy" : "compute";
    case "xor":
      return first === second ? "constant" : eitherZero ? "copy" : "compute";
    case "sub":
    case "subu":
      return first === second ? "constant" : second === ZERO ? "copy" : "compute";
    case "addi":
    case "addiu":
    case "ori":
    case "xori":
    case "sll":
    case "srl":
    case "sra":
      return immediate === 0 ? "copy" : "compute";
    case "andi":
      return immediate === 0 ? "constant" : "compute";
    case "slt":
    case "sltu":
    case "beq":
    case "bne":
      return first === second ? "constant" : "compute";
    default:
      return "compute";
  }
}
