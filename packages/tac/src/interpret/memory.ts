// The interpreter's memory: one segment for the globals and the heap, and one for the stack.
//
// Both grow upwards, and their buffers grow on demand, so that a short run allocates little. An
// address is mapped only while it is below its segment's top: a pointer into the frame of a call
// that has returned is caught, unless a later call has covered that place again.

import type { MemoryType } from "../ir.ts";
import { SIZES } from "../shape.ts";
import { Trap } from "./stop.ts";

export const CODE_BASE = 0x0040_0000;
const DATA_BASE = 0x1000_0000;
const STACK_BASE = 0x5000_0000;

/** No limit can be above this, so every address is a positive `i32`. */
export const MAX_SEGMENT = 0x2000_0000;

/** A small address is most likely a member or an element reached through a null pointer. */
const NULL_PAGE = 0x1000;

/** What a new stack holds: not zero, so that a local that was never initialised shows. */
const JUNK = 0xa5;

class Segment {
  /** The first address past the mapped part. */
  top: number;
  bytes = new Uint8Array(0);
  view = new DataView(this.bytes.buffer);

  constructor(
    readonly base: number,
    private readonly filler: number,
  ) {
    this.top = base;
  }

  get size(): number {
    return this.top - this.base;
  }

  /** Maps `size` more bytes, and returns their address. */
  extend(size: number): number {
    const address = this.top;
    this.top += size;
    if (this.size > this.bytes.length) this.reallocate();
    return address;
  }

  private reallocate(): void {
    const bytes = new Uint8Array(Math.max(this.size, 2 * this.bytes.length, 4096));
    bytes.set(this.bytes);
    if (this.filler !== 0) bytes.fill(this.filler, this.bytes.length);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

export class Memory {
  readonly data = new Segment(DATA_BASE, 0);
  readonly stack = new Segment(STACK_BASE, JUNK);

  load(type: MemoryType, address: number): number {
    const { view, base } = this.segmentOf(address, SIZES[type], SIZES[type]);
    switch (type) {
      case "i8":
        return view.getInt8(address - base);
      case "u8":
        return view.getUint8(address - base);
      case "i16":
        return view.getInt16(address - base, true);
      case "u16":
        return view.getUint16(address - base, true);
      case "i32":
        return view.getInt32(address - base, true);
      case "f32":
        return view.getFloat32(address - base, true);
      case "f64":
        return view.getFloat64(address - base, true);
    }
  }

  store(type: MemoryType, address: number, value: number): void {
    const { view, base } = this.segmentOf(address, SIZES[type], SIZES[type]);
    if (type === "i8" || type === "u8") view.setInt8(address - base, value);
    else if (type === "i16" || type === "u16") view.setInt16(address - base, value, true);
    else if (type === "i32") view.setInt32(address - base, value, true);
    else if (type === "f32") view.setFloat32(address - base, value, true);
    else view.setFloat64(address - base, value, true);
  }

  // Most accesses are of a word. These two are small enough for the JIT to inline.

  loadWord(address: number): number {
    const { view, base } = this.segmentOf(address, 4, 4);
    return view.getInt32(address - base, true);
  }

  storeWord(address: number, value: number): void {
    const { view, base } = this.segmentOf(address, 4, 4);
    view.setInt32(address - base, value, true);
  }

  /** A window onto memory, good until a segment next grows. */
  range(address: number, size: number, alignment: number): Uint8Array {
    if (size === 0) return new Uint8Array(0);
    const { bytes, base } = this.segmentOf(address, size, alignment);
    return bytes.subarray(address - base, address - base + size);
  }

  copy(to: number, from: number, size: number, alignment: number): void {
    const source = this.range(from, size, alignment);
    const target = this.range(to, size, alignment);
    if (to !== from && Math.abs(to - from) < size) {
      const message = `a copy of ${size} bytes from ${hex(from)} to ${hex(to)} overlaps itself`;
      throw new Trap("overlapping-copy", message);
    }
    target.set(source);
  }

  /** Traps unless the whole access is mapped and aligned. */
  private segmentOf(address: number, size: number, alignment: number): Segment {
    const segment = address >= STACK_BASE ? this.stack : this.data;
    if (address < segment.base || address + size > segment.top) throw unmapped(address, size);
    if ((address & (alignment - 1)) !== 0) throw unaligned(address, alignment);
    return segment;
  }
}

function unmapped(address: number, size: number): Trap {
  const access = `a ${size}-byte access at ${hex(address)}`;
  return Math.abs(address) < NULL_PAGE
    ? new Trap("null-pointer", `${access} goes through a null pointer`)
    : new Trap("unmapped-address", `${access} is outside the globals, the heap and the stack`);
}

function unaligned(address: number, alignment: number): Trap {
  return new Trap("unaligned-address", `address ${hex(address)} is not aligned to ${alignment}`);
}

export function hex(address: number): string {
  return `0x${(address >>> 0).toString(16).padStart(8, "0")}`;
}
