// Loads a program: gives every global and function an address, and fills in the globals' data.

import { alignUp, required } from "@dragonet/language";
import type { Datum, Program } from "../ir.ts";
import type { Native } from "./api.ts";
import { CODE_BASE, hex, type Memory } from "./memory.ts";
import type { Callee } from "./routine.ts";
import { Trap } from "./stop.ts";

export class Image {
  private readonly addresses = new Map<string, number>();
  /** Each function has four bytes of address, which are not mapped. */
  private readonly callees: Callee[] = [];

  constructor(
    private readonly memory: Memory,
    natives: ReadonlyMap<string, Native>,
  ) {
    for (const [name, native] of natives) this.addFunction(name, native);
  }

  load({ globals, functions }: Program, maxSize: number): void {
    for (const procedure of functions) {
      this.addFunction(procedure.name, { kind: "defined", procedure, routine: null });
    }
    const { data } = this.memory;
    let size = 0;
    for (const global of globals) {
      const offset = alignUp(size, global.alignment);
      this.addresses.set(global.name, data.base + offset);
      size = offset + global.size;
    }
    if (size > maxSize) {
      throw new Trap("memory-limit", `the globals need ${size} bytes, and the limit is ${maxSize}`);
    }
    data.extend(alignUp(size, 8));
    for (const { name, data } of globals) {
      const address = this.addressOf(name);
      for (const datum of data) this.write(address + datum.offset, datum);
    }
  }

  addressOf(name: string): number {
    return required(this.addresses.get(name), `global '${name}'`);
  }

  functionNamed(name: string): Callee {
    const callee = this.calleeAt(this.addresses.get(name) ?? 0);
    if (!callee) throw new Trap("bad-call", `there is no function '${name}'`);
    return callee;
  }

  functionAt(address: number): Callee {
    const callee = this.calleeAt(address);
    if (!callee) throw new Trap("bad-call", `there is no function at ${hex(address)}`);
    return callee;
  }

  private calleeAt(address: number): Callee | undefined {
    return this.callees[(address - CODE_BASE) / 4];
  }

  private addFunction(name: string, callee: Callee): void {
    this.addresses.set(name, CODE_BASE + 4 * this.callees.length);
    this.callees.push(callee);
  }

  private write(address: number, datum: Datum): void {
    if (datum.kind === "number") {
      this.memory.store(datum.type, address, datum.value);
    } else if (datum.kind === "address") {
      this.memory.store("i32", address, this.addressOf(datum.global) + datum.addend);
    } else {
      const { bytes, base } = this.memory.data;
      for (let index = 0; index < datum.bytes.length; index++) {
        bytes[address - base + index] = datum.bytes.charCodeAt(index);
      }
    }
  }
}
