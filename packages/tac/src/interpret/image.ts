// Loads a program: gives every global and function an address, and fills in the globals' data.

import { alignUp, required } from "@dragonet/language";
import type { Datum, Program } from "../ir.ts";
import type { Native } from "./api.ts";
import { decode } from "./decode.ts";
import { CODE_BASE, hex, type Memory } from "./memory.ts";
import type { Callee, Routine } from "./routine.ts";
import { Trap } from "./stop.ts";

const translations = new WeakMap<Native, Routine>();

function calleeFor(native: Native): Callee {
  if (native.kind !== "code") return native;
  const translate = (): Routine => {
    const routine = translations.get(native) ?? decode(native.load());
    translations.set(native, routine);
    return routine;
  };
  return { kind: "defined", translate, routine: null };
}

export class Image {
  private readonly addresses = new Map<string, number>();
  /** Each function has four bytes of address, which are not mapped. */
  private readonly callees: Callee[] = [];

  constructor(
    private readonly memory: Memory,
    natives: ReadonlyMap<string, Native>,
  ) {
    for (const [name, native] of natives) this.addFunction(name, calleeFor(native));
  }

  load({ globals, functions }: Program, maxSize: number): void {
    for (const procedure of functions) {
      const translate = (): Routine => decode(procedure);
      this.addFunction(procedure.name, { kind: "defined", translate, routine: null });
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

  /** A copy with this run's addresses, whose calls remember no callee of another run. */
  link(routine: Routine): Routine {
    const constants = routine.constants.slice();
    for (const { constant, name } of routine.references) constants[constant] = this.addressOf(name);
    return { ...routine, constants, calls: routine.calls.map((site) => ({ ...site })) };
  }

  private addressOf(name: string): number {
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
