// The table for value numbering. Two things with the same number are sure to be equal.

import type * as tac from "@dragonet/tac";
import type { Assignment } from "../instructions.ts";

export interface Value {
  readonly number: number;
  readonly constant?: number;
  /** The instruction that first computed it, and the values that its temporaries had then. */
  readonly origin?: { instruction: Assignment; inputs: Map<tac.Temporary, Value> };
}

export class ValueTable {
  /** What each temporary holds, and a value that stands for the state of each region of memory. */
  private contents = new Map<string, Value>();
  private expressions = new Map<string, Value>();
  private holders = new Map<Value, tac.Temporary>();
  private readonly constants = new Map<string, Value>();
  private readonly undoLog: (() => void)[] = [];
  private count = 0;

  /** A value that is not known to equal any other. */
  fresh(origin?: Value["origin"]): Value {
    return origin ? { number: this.count++, origin } : { number: this.count++ };
  }

  /** The value of a constant, or that a temporary or region has now. */
  of(operand: tac.Operand): Value {
    if (typeof operand === "string") {
      return this.contents.get(operand) ?? this.assign(operand, this.fresh());
    }
    const text = Object.is(operand, -0) ? "-0" : String(operand);
    const value = this.constants.get(text) ?? { number: this.count++, constant: operand };
    this.constants.set(text, value);
    return value;
  }

  assign(name: string, value: Value): Value {
    this.set(this.contents, name, value);
    if (this.operandFor(value) === null) this.set(this.holders, value, name);
    return value;
  }

  /** A constant, or a temporary that still holds the value. */
  operandFor(value: Value): tac.Operand | null {
    const holder = this.holders.get(value);
    const held = holder !== undefined && this.contents.get(holder) === value;
    return value.constant ?? (held ? holder : null);
  }

  lookUp(expression: string): Value | undefined {
    return this.expressions.get(expression);
  }

  remember(expression: string, value: Value): void {
    this.set(this.expressions, expression, value);
  }

  forgetAll(): void {
    const { contents, expressions, holders } = this;
    this.undoLog.push(() => Object.assign(this, { contents, expressions, holders }));
    this.contents = new Map();
    this.expressions = new Map();
    this.holders = new Map();
  }

  /** Returns a function that puts the table back as it is now. */
  checkpoint(): () => void {
    const length = this.undoLog.length;
    return () => {
      while (this.undoLog.length > length) this.undoLog.pop()?.();
    };
  }

  private set<Key, Item>(map: Map<Key, Item>, key: Key, item: Item): void {
    const old = map.get(key);
    this.undoLog.push(() => (old === undefined ? map.delete(key) : map.set(key, old)));
    map.set(key, item);
  }
}
