// Translates a function into operations (see execute.ts), with every name resolved to a number.
// Only the addresses of globals are left open, so that a translation can serve many runs.
//
// Reading a temporary that was never set must be a fault, yet a call cannot afford to clear its
// registers. Nearly every read follows an assignment with no label between them, and needs no
// check. For each other temporary, an assignment marks it with the call's serial number, and a
// doubtful read checks the mark.

import { required } from "@dragonet/language";
import type {
  Address,
  ArithmeticOperator,
  Comparison,
  Instruction,
  MemoryType,
  NumberType,
  Operand,
  Procedure,
  Temporary,
  ValueType,
} from "../ir.ts";
import { addressesOf, heldAs, isComparison, operandsOf, resultOf, SIZES } from "../shape.ts";
import { Op, WIDTH } from "./execute.ts";
import { type CallSite, normalize, REGISTER, type Routine } from "./routine.ts";

// biome-ignore format: one row for each family
const INTEGER: Record<ArithmeticOperator, Op> = {
  add: Op.Add, sub: Op.Sub, mul: Op.Mul, div: Op.Div, divu: Op.Divu, rem: Op.Rem, remu: Op.Remu,
  and: Op.And, or: Op.Or, xor: Op.Xor, shl: Op.Shl, shr: Op.Shr, shru: Op.Shru,
};

const FLOATING: Partial<Record<ArithmeticOperator, Op>> = {
  add: Op.FloatAdd,
  sub: Op.FloatSub,
  mul: Op.FloatMul,
  div: Op.FloatDiv,
};

/** `a > b` runs as `b < a`. */
const COMPARE: Record<Comparison, { value: Op; branch: Op; swap: boolean }> = {
  eq: { value: Op.Eq, branch: Op.IfEq, swap: false },
  ne: { value: Op.Ne, branch: Op.IfNe, swap: false },
  lt: { value: Op.Lt, branch: Op.IfLt, swap: false },
  le: { value: Op.Le, branch: Op.IfLe, swap: false },
  gt: { value: Op.Lt, branch: Op.IfLt, swap: true },
  ge: { value: Op.Le, branch: Op.IfLe, swap: true },
  ltu: { value: Op.Ltu, branch: Op.IfLtu, swap: false },
  leu: { value: Op.Leu, branch: Op.IfLeu, swap: false },
  gtu: { value: Op.Ltu, branch: Op.IfLtu, swap: true },
  geu: { value: Op.Leu, branch: Op.IfLeu, swap: true },
};

const ACCESS: Record<MemoryType, { load: Op; store: Op }> = {
  i8: { load: Op.LoadI8, store: Op.Store8 },
  u8: { load: Op.LoadU8, store: Op.Store8 },
  i16: { load: Op.LoadI16, store: Op.Store16 },
  u16: { load: Op.LoadU16, store: Op.Store16 },
  i32: { load: Op.LoadI32, store: Op.StoreI32 },
  f32: { load: Op.LoadF32, store: Op.StoreF32 },
  f64: { load: Op.LoadF64, store: Op.StoreF64 },
};

const ARGUMENTS_PER_STEP = 8;

type Of<Kind extends Instruction["op"]> = Instruction & { op: Kind };

export function decode(procedure: Procedure): Routine {
  return new Decoder(procedure).decode();
}

/** For each instruction that has any, the temporaries that it may read before they are set. */
function findDoubtfulReads({ parameters, returns, body }: Procedure): Map<number, Temporary[]> {
  const doubtful = new Map<number, Temporary[]>();
  const lastSet = new Map(parameters.map(({ name }) => [name, body.length]));
  let lastLabel = 0;
  for (const [index, instruction] of body.entries()) {
    if (instruction.op === "label") lastLabel = index;
    const reads = operandsOf(instruction, returns).map(({ value }) => value);
    for (const address of addressesOf(instruction)) {
      if (address.kind === "pointer") reads.push(address.pointer);
    }
    const names = reads.filter(
      (read): read is Temporary =>
        typeof read === "string" && (lastSet.get(read) ?? -1) < lastLabel,
    );
    if (names.length > 0) doubtful.set(index, names);
    const result = resultOf(instruction)?.name;
    if (result !== undefined && (lastSet.get(result) ?? -1) < index) lastSet.set(result, index);
  }
  return doubtful;
}

class Decoder {
  private readonly code: number[] = [];
  private readonly origins: number[] = [];
  private readonly constants: number[] = [];
  private readonly calls: CallSite[] = [];
  private readonly references: Routine["references"] = [];
  private readonly temporaries = new Map<Temporary, number>();
  private readonly labels = new Map<string, number>();
  /** Each target that is to become a label's position. */
  private readonly jumps: { at: number; label: string }[] = [];
  private readonly slots: Map<string, number>;
  private origin = 0;

  constructor(private readonly procedure: Procedure) {
    this.slots = new Map(procedure.slots.map(({ name, offset }) => [name, offset]));
    for (const { name } of procedure.parameters) this.register(name);
  }

  decode(): Routine {
    const { procedure, origins, temporaries, calls, references } = this;
    const doubtful = findDoubtfulReads(procedure);
    const watched = new Set([...doubtful.values()].flat());
    for (const instruction of procedure.body) {
      for (const name of doubtful.get(this.origin) ?? []) {
        this.emit(Op.CheckSet, this.register(name), REGISTER.serial);
      }
      this.instruction(instruction);
      const result = resultOf(instruction)?.name;
      if (result !== undefined && watched.has(result)) {
        this.emit(Op.MarkSet, this.register(result), REGISTER.serial);
      }
      this.origin += 1;
    }
    for (const { at, label } of this.jumps) {
      this.code[at] = required(this.labels.get(label), `label '${label}'`);
    }
    const code = new Int32Array(this.code);
    const constants = new Float64Array(this.constants);
    const registerCount = REGISTER.firstTemporary + temporaries.size;
    return { procedure, code, constants, origins, temporaries, registerCount, calls, references };
  }

  private instruction(instruction: Instruction): void {
    switch (instruction.op) {
      case "move":
      case "unary":
        this.unary(instruction);
        break;
      case "binary":
        this.binary(instruction);
        break;
      case "convert":
        this.convert(instruction);
        break;
      case "address":
      case "load":
      case "store":
        this.access(instruction);
        break;
      case "copy":
      case "clear":
        this.block(instruction);
        break;
      case "label":
        this.labels.set(instruction.label, this.code.length);
        break;
      case "jump":
      case "branch":
        this.jumps.push({ at: this.code.length + 1, label: instruction.label });
        if (instruction.op === "jump") this.emit(Op.Jump, 0, 0);
        else this.compare("branch", instruction.comparison, 0, instruction);
        break;
      case "call":
        this.call(instruction);
        break;
      case "return":
        this.emit(
          Op.Return,
          0,
          this.operand(this.procedure.returns ?? "i32", instruction.value ?? 0),
        );
        break;
      default:
        instruction satisfies never;
    }
  }

  private unary(instruction: Of<"move" | "unary">): void {
    const { type, result, value } = instruction;
    let op = Op.Move;
    if (instruction.op === "unary") {
      if (instruction.operator === "not") op = Op.Not;
      else op = type === "i32" ? Op.Neg : Op.FloatNeg;
    }
    this.emit(op, this.register(result), this.operand(type, value));
  }

  private binary(instruction: Of<"binary">): void {
    const { type, operator, left, right } = instruction;
    const result = this.register(instruction.result);
    if (isComparison(operator)) {
      this.compare("value", operator, result, instruction);
      return;
    }
    const op = type === "i32" ? INTEGER[operator] : required(FLOATING[operator], "operator");
    this.emit(op, result, this.operand(type, left), this.operand(type, right));
    if (type === "f32") this.emit(Op.Round, result, result);
  }

  private compare(
    form: "value" | "branch",
    comparison: Comparison,
    target: number,
    { type, left, right }: Of<"binary" | "branch">,
  ): void {
    const { [form]: op, swap } = COMPARE[comparison];
    const [first, second] = swap ? [right, left] : [left, right];
    this.emit(op, target, this.operand(type, first), this.operand(type, second));
  }

  private convert({ from, to, result, value }: Of<"convert">): void {
    const target = this.register(result);
    let source = this.operand(heldAs(from), value);
    if (to === "f32" || to === "f64") {
      // Multiplying by 1 changes nothing but a NaN's sign.
      this.emit(from === "u32" ? Op.Unsigned : Op.FloatMul, target, source, this.constant(1));
      if (to === "f32") this.emit(Op.Round, target, target);
      return;
    }
    if (from === "f32" || from === "f64") {
      this.emit(to === "u32" ? Op.TruncateUnsigned : Op.Truncate, target, source);
      source = target;
    }
    if (to === "u8" || to === "u16") {
      this.emit(Op.And, target, source, this.constant(2 ** bitsIn(to) - 1));
    } else {
      this.emit(Op.SignExtend, target, source, this.constant(32 - bitsIn(to)));
    }
  }

  private access(instruction: Of<"address" | "load" | "store">): void {
    const [base, offset] = this.address(instruction.address);
    if (instruction.op === "store") {
      const { type, value } = instruction;
      this.emit(ACCESS[type].store, offset, base, this.operand(heldAs(type), value));
    } else {
      const op = instruction.op === "load" ? ACCESS[instruction.type].load : Op.Add;
      this.emit(op, this.register(instruction.result), base, this.constant(offset));
    }
  }

  /** The addresses go in the scratch registers, and the size and alignment among the constants. */
  private block(instruction: Of<"copy" | "clear">): void {
    for (const [index, address] of addressesOf(instruction).entries()) {
      const [base, offset] = this.address(address);
      this.emit(Op.Offset, REGISTER.scratch + index, base, this.constant(offset));
    }
    const extent = this.constants.push(instruction.size, instruction.alignment) - 2;
    const op = instruction.op === "copy" ? Op.Copy : Op.Clear;
    this.emit(op, extent, REGISTER.scratch, REGISTER.otherScratch);
  }

  private call({ callee, result, arguments: values }: Of<"call">): void {
    const pointer = callee.kind === "pointer" ? this.operand("i32", callee.pointer) : 0;
    const extraSteps = this.constant(Math.floor(values.length / ARGUMENTS_PER_STEP));
    this.emit(Op.Call, this.calls.length, pointer, extraSteps);
    this.calls.push({
      name: callee.kind === "function" ? callee.name : null,
      callee: null,
      operands: values.map(({ type, value }) => this.operand(type, value)),
      types: values.map(({ type }) => type),
      result: result ? this.register(result.name) : REGISTER.scratch,
      resultType: result?.type ?? null,
      resume: this.origins.length * WIDTH,
    });
  }

  /** An operand, and the number of bytes to add to it. */
  private address(address: Address): [number, number] {
    switch (address.kind) {
      case "slot": {
        const offset = required(this.slots.get(address.name), `slot '${address.name}'`);
        return [REGISTER.frame, (offset + address.offset) | 0];
      }
      case "global":
        this.references.push({ constant: this.constants.length, name: address.name });
        return [this.constant(0), address.offset | 0];
      case "pointer":
        return [this.operand("i32", address.pointer), address.offset | 0];
    }
  }

  private operand(type: ValueType, operand: Operand): number {
    return typeof operand === "string"
      ? this.register(operand)
      : this.constant(normalize(type, operand));
  }

  private constant(value: number): number {
    return ~(this.constants.push(value) - 1);
  }

  private register(name: Temporary): number {
    const register = this.temporaries.get(name) ?? REGISTER.firstTemporary + this.temporaries.size;
    this.temporaries.set(name, register);
    return register;
  }

  private emit(op: Op, target: number, left: number, right = 0): void {
    this.code.push(op, target, left, right);
    this.origins.push(this.origin);
  }
}

function bitsIn(type: NumberType): number {
  return type === "u32" ? 32 : 8 * SIZES[type];
}
