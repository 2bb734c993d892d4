// Watchpoints. Each compares its value after every instruction, so it catches a system call's
// changes too, and ignores a store of the value that was already there.

import type { Machine } from "../emulator/machine.ts";
import { HI, LO, registerNumber } from "../registers.ts";

export type Watched =
  { readonly register: string } | { readonly address: number; readonly size: 1 | 2 | 4 };

export interface Change {
  readonly watched: Watched;
  readonly before: number;
  readonly after: number;
}

interface Watch {
  readonly watched: Watched;
  readonly read: (machine: Machine) => number;
  value: number;
}

export class Watches {
  private list: Watch[] = [];

  get empty(): boolean {
    return this.list.length === 0;
  }

  add(watched: Watched): void {
    this.list.push({ watched, read: reader(watched), value: 0 });
  }

  /** Takes the very object that was added. */
  remove(watched: Watched): void {
    this.list = this.list.filter((watch) => watch.watched !== watched);
  }

  /** Reads every value again, and gives the first that has changed. */
  refresh(machine: Machine): Change | undefined {
    let change: Change | undefined;
    for (const watch of this.list) {
      const after = watch.read(machine);
      if (after !== watch.value) change ??= { watched: watch.watched, before: watch.value, after };
      watch.value = after;
    }
    return change;
  }
}

function reader(watched: Watched): Watch["read"] {
  if ("register" in watched) {
    const { register: name } = watched;
    const register = name === "HI" ? HI : name === "LO" ? LO : registerNumber(name);
    if (register === undefined) throw new RangeError(`there is no register ${name}`);
    return (machine) => machine.get(register);
  }
  const { address, size } = watched;
  return ({ memory }) => {
    let value = 0;
    for (let byte = 0; byte < size; byte++)
      value |= (memory.peekByte((address + byte) | 0) ?? 0) << (8 * byte);
    return value;
  };
}
