// One function's code and slots, as they grow. Temporaries, labels and slots are all just numbered.

import { alignUp, type SymbolId, sizeOf, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { ALIGNMENT, type Data } from "./data.ts";
import { heldIn, storedAs } from "./types.ts";

export class Builder {
  /** Every `return` leaves its value here and jumps to `exit`. For a struct, where it is to go. */
  readonly result = "result";
  readonly exit = "exit";

  private readonly body: tac.Instruction[] = [];
  /** Here an offset is the depth below the top of the frame, whose size is known only at the end. */
  private readonly slots: tac.Slot[] = [];
  private readonly homes = new Map<SymbolId, tac.Address>();
  private depth = 0;
  private names = 0;

  constructor(
    readonly data: Data,
    readonly returns: tac.ValueType | null,
  ) {}

  finish(name: string, parameters: tac.TypedTemporary[]): tac.Procedure {
    const { returns, body, depth } = this;
    this.label(this.exit);
    this.emit({ op: "return", value: returns && this.result });
    const slots = this.slots.map((slot) => ({ ...slot, offset: depth - slot.offset }));
    return { name, parameters, returns, frameSize: depth, slots, body };
  }

  name(): string {
    return String(this.names++);
  }

  sizeOf(type: Type): number {
    return sizeOf(type, this.data.records);
  }

  emit(instruction: tac.Instruction): void {
    this.body.push(instruction);
  }

  /** Emits an instruction whose result is a new temporary. */
  compute(make: (result: tac.Temporary) => tac.Instruction): tac.Temporary {
    const result = this.name();
    this.emit(make(result));
    return result;
  }

  move(type: tac.ValueType, result: tac.Temporary, value: tac.Operand): void {
    this.emit({ op: "move", type, result, value });
  }

  constant(type: tac.ValueType, value: number): tac.Temporary {
    return this.compute((result) => ({ op: "move", type, result, value }));
  }

  binary(
    operator: tac.ArithmeticOperator | tac.Comparison,
    left: tac.Operand,
    right: tac.Operand,
    type: tac.ValueType = "i32",
  ): tac.Temporary {
    return this.compute((result) => ({ op: "binary", type, operator, result, left, right }));
  }

  /** 1 or 0. */
  truth(type: Type, value: tac.Operand): tac.Temporary {
    return this.binary("ne", 0, value, heldIn(type));
  }

  label(label: string): void {
    this.emit({ op: "label", label });
  }

  jump(label: string): void {
    this.emit({ op: "jump", label });
  }

  /** Jumps unless the integer is 0. */
  jumpIf(right: tac.Operand, label: string): void {
    this.emit({ op: "branch", type: "i32", comparison: "ne", left: 0, right, label });
  }

  /** The address of a new slot. */
  allocate(type: Type): tac.Temporary {
    return this.address(this.newSlot(type));
  }

  /** The address of a local, which gets its slot when it is first mentioned. */
  variable(symbol: SymbolId, type: Type): tac.Temporary {
    const home = this.homes.get(symbol) ?? this.newSlot(type);
    this.homes.set(symbol, home);
    return this.address(home);
  }

  /** Makes a local live wherever `pointer` points. */
  bind(symbol: SymbolId, pointer: tac.Temporary): void {
    this.homes.set(symbol, at(pointer));
  }

  global(name: string): tac.Temporary {
    return this.address({ kind: "global", name, offset: 0 });
  }

  /** A struct's value is the address of a copy. An array's or a function's is its own address. */
  load(type: Type, pointer: tac.Temporary): tac.Temporary {
    if (type.kind === "array" || type.kind === "function" || type.kind === "void") return pointer;
    if (type.kind === "record") {
      const copy = this.allocate(type);
      this.store(type, copy, pointer);
      return copy;
    }
    const address = at(pointer);
    return this.compute((result) => ({ op: "load", type: storedAs(type), result, address }));
  }

  store(type: Type, pointer: tac.Temporary, value: tac.Operand): void {
    const to = at(pointer);
    if (type.kind === "record") {
      this.emit({ op: "copy", to, from: at(value), size: this.sizeOf(type), alignment: 1 });
    } else {
      this.emit({ op: "store", type: storedAs(type), address: to, value });
    }
  }

  private address(address: tac.Address): tac.Temporary {
    return this.compute((result) => ({ op: "address", result, address }));
  }

  private newSlot(type: Type): tac.Address {
    const [name, size] = [this.name(), this.sizeOf(type)];
    this.depth += alignUp(size, ALIGNMENT);
    this.slots.push({ name, size, alignment: ALIGNMENT, offset: this.depth });
    return { kind: "slot", name, offset: 0 };
  }
}

function at(pointer: tac.Operand): tac.Address {
  return { kind: "pointer", pointer, offset: 0 };
}
