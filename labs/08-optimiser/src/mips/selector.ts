// What the patterns of instruction selection write with.
//
// Each temporary is the virtual register of the same name. A constant that an instruction cannot
// hold gets a virtual register too, and inside a loop that is loaded once, in the preheader.

import type * as tac from "@dragonet/tac";
import { normal } from "../passes/fold.ts";
import { typesOf } from "../procedures.ts";
import { compute, type Instruction, type Place, type Register, symbolOf } from "./code.ts";
import type { FloatPool } from "./data.ts";

/** The instructions that load a loop's constants, by what they load. */
export type Constants = Map<string, Extract<Instruction, { result: Register }>>;

export class Selector {
  /** The type of every virtual register. */
  readonly types: Map<Register, tac.ValueType>;
  /** Where instructions go, and where constants go if that is inside a loop. */
  code: Instruction[] = [];
  constants: Constants | null = null;
  /** Of the three-address instruction in hand. */
  line: number | undefined;
  /** The most room that any call needs for its arguments. */
  argumentBytes = 0;

  constructor(
    readonly procedure: tac.Procedure,
    private readonly pool: FloatPool,
    private readonly slotOffsets = new Map(procedure.slots.map((slot) => [slot.name, slot.offset])),
  ) {
    this.types = typesOf(procedure);
  }

  emit(instruction: Instruction): void {
    this.code.push(this.line === undefined ? instruction : { ...instruction, line: this.line });
  }

  /** `compute("addiu", result, left, 4)`. Returns the result. */
  compute(mnemonic: string, result: Register, ...operands: (Register | number)[]): Register {
    this.emit(compute(mnemonic, result, ...operands));
    return result;
  }

  fresh(type: tac.ValueType = "i32"): Register {
    const register = `%${this.types.size}`;
    this.types.set(register, type);
    return register;
  }

  /** A register that holds the operand. */
  read(operand: tac.Operand, type: tac.ValueType = "i32"): Register {
    if (typeof operand === "string") return operand;
    if (type === "i32" && operand === 0) return "$zero";
    return this.constant(type, (result) => this.loadConstant(result, operand, type));
  }

  /** Puts the operand in the given register. */
  move(result: Register, operand: tac.Operand, type: tac.ValueType): void {
    if (typeof operand === "number") this.emit(this.loadConstant(result, operand, type));
    else this.compute(type === "i32" ? "move" : `mov.${formatOf(type)}`, result, operand);
  }

  /** Where an address points. For a load or store in a loop, a global's address is kept handy. */
  place(address: tac.Address, use: "access" | "address"): Place {
    const offset = address.offset | 0;
    if (address.kind === "pointer") return { base: this.read(address.pointer), offset };
    if (address.kind === "slot") {
      const start = this.slotOffsets.get(address.name) ?? 0;
      return { base: "$sp", area: "slots", offset: (start + offset) | 0 };
    }
    const place = { base: null, symbol: symbolOf(address.name), offset: 0 };
    if (offset === 0 && (use === "address" || !this.constants)) return place;
    if (offset > 0 && offset < 0x7fff && !this.constants) return { ...place, offset };
    const base = this.constant("i32", (result) => ({ op: "load", mnemonic: "la", result, place }));
    return { base, offset };
  }

  private constant(
    type: tac.ValueType,
    load: (result: Register) => Extract<Instruction, { result: Register }>,
  ): Register {
    const key = JSON.stringify(load(""));
    const instruction = this.constants?.get(key) ?? load(this.fresh(type));
    if (this.constants) this.constants.set(key, instruction);
    else this.emit(instruction);
    return instruction.result;
  }

  private loadConstant(
    result: Register,
    value: number,
    type: tac.ValueType,
  ): Extract<Instruction, { result: Register }> {
    if (type === "i32") return { op: "compute", mnemonic: "li", result, operands: [value | 0] };
    const place = { base: null, symbol: this.pool.labelOf(type, normal(type, value)), offset: 0 };
    return { op: "load", mnemonic: `l.${formatOf(type)}`, result, place };
  }
}

/** The letter that ends a floating-point mnemonic. */
export function formatOf(type: tac.NumberType): string {
  return type === "f32" ? "s" : "d";
}
