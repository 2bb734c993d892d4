// One function's frame, and the stack of operands below it. Higher addresses are at the top:
//
//   | arguments            |
//   +----------------------+  $fp, which is the caller's $sp
//   | $ra, the old $fp     |
//   | slots                |  each with bytes of its own, whatever its default offset
//   | temporaries          |  a cell each
//   +----------------------+  $sp, between instructions
//   | operands             |  a cell each

import { alignUp, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { resultOf } from "@dragonet/tac";
import { wordsOf } from "./data.ts";

/** Room for any value. It keeps `$sp` aligned too. */
export const CELL = 8;

export const LOAD = { i32: "lw", f32: "l.s", f64: "l.d" };
export const STORE = { i32: "sw", f32: "s.s", f64: "s.d" };

export class Machine {
  readonly frameSize: number;
  private readonly slots = new Map<string, number>();
  private readonly cells = new Map<tac.Temporary, number>();
  private readonly labels = new Map<string, string>();
  private readonly lines: string[] = [];
  private labelCount = 0;

  constructor(
    { slots, parameters, body }: tac.Procedure,
    private readonly number: number,
  ) {
    let depth = CELL;
    for (const { name, size } of slots) {
      depth += alignUp(size, CELL);
      this.slots.set(name, -depth);
    }
    for (const { name } of [...parameters, ...body.flatMap((each) => resultOf(each) ?? [])]) {
      if (this.cells.has(name)) continue;
      depth += CELL;
      this.cells.set(name, -depth);
    }
    this.frameSize = depth;
  }

  emit(...lines: string[]): void {
    for (const line of lines) this.lines.push(line);
  }

  text(): string {
    return this.lines.join("\n");
  }

  newLabel(): string {
    return `_${this.number}_${this.labelCount++}`;
  }

  label(name: string): string {
    const label = this.labels.get(name) ?? this.newLabel();
    this.labels.set(name, label);
    return label;
  }

  /** Where a value of this type is worked on. */
  accumulator(type: tac.ValueType): string {
    return type === "i32" ? "$t0" : "$f4";
  }

  push(type: tac.ValueType, register = this.accumulator(type)): void {
    this.emit(`addiu $sp, $sp, -${CELL}`, `${STORE[type]} ${register}, ($sp)`);
  }

  pop(type: tac.ValueType, register = this.accumulator(type)): string {
    this.emit(`${LOAD[type]} ${register}, ($sp)`, `addiu $sp, $sp, ${CELL}`);
    return register;
  }

  pushOperand(operand: tac.Argument): void {
    this.fetch(operand);
    this.push(operand.type);
  }

  popInto({ type, name }: tac.TypedTemporary): void {
    this.emit(`${STORE[type]} ${this.pop(type)}, ${this.cell(name)}`);
  }

  /** A floating constant can be fetched only into the accumulator. */
  fetch({ type, value }: tac.Argument, register = this.accumulator(type)): string {
    if (typeof value === "string") {
      this.emit(`${LOAD[type]} ${register}, ${this.cell(value)}`);
    } else if (type === "i32") {
      this.emit(`li ${register}, ${value | 0}`);
    } else {
      wordsOf(type, value).forEach((word, half) => {
        this.emit(`li $t9, ${word}`, `mtc1 $t9, $f${4 + half}`);
      });
    }
    return register;
  }

  address(register: string, address: tac.Address): void {
    if (address.kind === "slot") {
      const offset = required(this.slots.get(address.name), `slot ${address.name}`);
      this.emit(`addu ${register}, $fp, ${offset}`);
    } else if (address.kind === "global") {
      this.emit(`la ${register}, c_${address.name}`);
    } else {
      this.fetch({ type: "i32", value: address.pointer }, register);
    }
    if (address.offset !== 0) this.emit(`addu ${register}, ${register}, ${address.offset | 0}`);
  }

  cell(name: tac.Temporary): string {
    return `${required(this.cells.get(name), `cell of ${name}`)}($fp)`;
  }
}
