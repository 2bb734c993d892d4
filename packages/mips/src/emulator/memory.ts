// Checked little-endian memory in two regions: data with the heap after it, and the stack.
//
// Each region starts small and doubles when the program needs more, so a run pays only for what it
// uses. An access tries the quick case first and leaves growing, reading the text and every fault
// to a slower method. Addresses are signed 32-bit numbers, as registers are.

import {
  alignUp,
  DATA_START,
  GLOBAL_START,
  HEAP_START,
  hex,
  MARS_DATA_END,
  MARS_HEAP_START,
  STACK_END,
  TEXT_START,
} from "../layout.ts";
import type { Program } from "../program.ts";
import { Stop } from "./fault.ts";

const FIRST_STACK_BYTES = 16 * 1024;
/** An access this little below `$sp` is taken to be meant for the stack. */
const PUSH_REACH = 64 * 1024;
const NULL_REACH = 64 * 1024;
const NEGATIVE_OR_UNALIGNED = 0x8000_0003 | 0;

class Region {
  readonly view: DataView;
  readonly words: Int32Array;

  constructor(
    readonly start: number,
    /** How many of the bytes the program may use. Always a whole number of words. */
    public size: number,
    readonly bytes: Uint8Array,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  }

  holds(address: number): boolean {
    return (address - this.start) >>> 0 < this.size >>> 0;
  }
}

export class Memory {
  /** The lowest address to which the stack may grow. */
  readonly stackLimit: number;
  private readonly heapLimit: number;
  /** The end of what `sbrk` has given out. */
  private heapEnd: number;
  /** Below this, data may be used without `sbrk`. */
  private readonly freeEnd: number;
  private readonly text: Region;
  private data: Region;
  private stack: Region;

  constructor(
    program: Program,
    private readonly stackPointer: () => number,
    heapBytes: number,
    stackBytes: number,
  ) {
    const mars = program.dialect === "mars";
    const heapStart = Math.max(
      mars ? MARS_HEAP_START : HEAP_START,
      alignUp(DATA_START + program.dataSize, 8),
    );
    this.heapEnd = heapStart;
    this.freeEnd = mars || !program.pinned ? MARS_DATA_END : 0;
    this.heapLimit = heapStart + heapBytes;
    this.stackLimit = (STACK_END - alignUp(stackBytes, 8)) | 0;
    this.text = new Region(
      TEXT_START,
      program.text.byteLength,
      new Uint8Array(program.text.buffer),
    );
    const size = (heapStart - GLOBAL_START) | 0;
    this.data = new Region(GLOBAL_START, size, new Uint8Array(size));
    for (const { offset, bytes } of program.data) {
      this.data.bytes.set(bytes, DATA_START - GLOBAL_START + offset);
    }
    this.stack = this.stackRegion(FIRST_STACK_BYTES);
  }

  /** The highest that the data's end may ever be. */
  get dataLimit(): number {
    return Math.max(this.heapLimit, this.freeEnd);
  }

  get dataSize(): number {
    return this.data.size;
  }

  /** From now on, uses arrays that are large enough never to grow. */
  moveInto(stack: Uint8Array, data: Uint8Array): void {
    stack.set(this.stack.bytes, this.stack.start - this.stackLimit);
    data.set(this.data.bytes.subarray(0, this.data.size));
    this.stack = new Region(this.stackLimit, stack.length, stack);
    this.data = new Region(
      GLOBAL_START,
      Math.max(this.data.size, this.freeEnd - GLOBAL_START) | 0,
      data,
    );
  }

  loadWord(address: number): number {
    const { start, size, words } = address >= this.stack.start ? this.stack : this.data;
    const offset = (address - start) | 0;
    if ((offset & NEGATIVE_OR_UNALIGNED) === 0 && offset < size) return words[offset >> 2] ?? 0;
    return this.loadWordSlowly(address);
  }

  loadHalf(address: number): number {
    const region = this.find(address, 2, false);
    return region.view.getUint16(address - region.start, true);
  }

  loadByte(address: number): number {
    const region = this.find(address, 1, false);
    return region.view.getUint8(address - region.start);
  }

  storeWord(address: number, value: number): void {
    const { start, size, words } = address >= this.stack.start ? this.stack : this.data;
    const offset = (address - start) | 0;
    if ((offset & NEGATIVE_OR_UNALIGNED) === 0 && offset < size) words[offset >> 2] = value;
    else this.storeWordSlowly(address, value);
  }

  storeHalf(address: number, value: number): void {
    const region = this.find(address, 2, true);
    region.view.setInt16(address - region.start, value, true);
  }

  storeByte(address: number, value: number): void {
    const region = this.find(address, 1, true);
    region.view.setInt8(address - region.start, value);
  }

  /** A copy of `length` bytes. */
  loadBytes(address: number, length: number): Uint8Array {
    if (length === 0) return new Uint8Array(0);
    if (address >= GLOBAL_START && address + length <= this.freeEnd)
      this.growData(address + length);
    const region = this.find(address, 1, false);
    const offset = address - region.start;
    if (offset + length > region.size)
      throw this.badAddress(
        Math.max(region.start + region.size, region === this.data ? this.freeEnd : 0),
        false,
      );
    return region.bytes.slice(offset, offset + length);
  }

  /** For the debugger: a byte, or nothing where a load would fault. */
  peekByte(address: number): number | undefined {
    const region =
      address >= this.stack.start ? this.stack : address >= GLOBAL_START ? this.data : this.text;
    if (region.holds(address)) return region.bytes[address - region.start];
    return address >= this.stackLimit || this.isFree(address) ? 0 : undefined;
  }

  peek(address: number, length: number): Uint8Array {
    const bytes: number[] = [];
    while (bytes.length < length) {
      const byte = this.peekByte((address + bytes.length) | 0);
      if (byte === undefined) break;
      bytes.push(byte);
    }
    return Uint8Array.from(bytes);
  }

  /** Adds `count` bytes to the heap, rounded up to whole words, and gives their address or -1. */
  extendHeap(count: number): number {
    const start = this.heapEnd;
    const end = start + alignUp(count, 4);
    if (count < 0 || end > this.heapLimit) return -1;
    this.heapEnd = end;
    this.growData(end);
    return start;
  }

  private isFree(address: number): boolean {
    return address >= GLOBAL_START && address < this.freeEnd;
  }

  private growData(end: number): void {
    const { start, size, bytes } = this.data;
    const newSize = Math.max(alignUp(end - start, 4), size) | 0;
    if (newSize > bytes.length) {
      const larger = new Uint8Array(Math.min(2 * newSize, this.dataLimit - start));
      larger.set(bytes.subarray(0, size));
      this.data = new Region(start, size, larger);
    }
    this.data.size = newSize;
  }

  // Apart from the quick cases, so that those are small enough to be inlined in the main loop.
  private loadWordSlowly(address: number): number {
    const region = this.findSlowly(address, 4, false);
    return region.words[(address - region.start) >> 2] ?? 0;
  }

  private storeWordSlowly(address: number, value: number): void {
    const region = this.findSlowly(address, 4, true);
    region.words[(address - region.start) >> 2] = value;
  }

  private find(address: number, width: number, storing: boolean): Region {
    const region = address >= this.stack.start ? this.stack : this.data;
    if (region.holds(address) && (address & (width - 1)) === 0) return region;
    return this.findSlowly(address, width, storing);
  }

  private findSlowly(address: number, width: number, storing: boolean): Region {
    if (this.isFree(address)) this.growData(address + 1);
    const inStack = address >= this.stackLimit;
    const readable = !storing && this.text.holds(address);
    if (!inStack && !readable && !this.data.holds(address)) throw this.badAddress(address, storing);
    if (address % width !== 0) throw unaligned(address, width, storing);
    if (readable) return this.text;
    if (!inStack) return this.data;
    const old = this.stack;
    this.stack = this.stackRegion(2 * alignUp(STACK_END - address, 8));
    this.stack.bytes.set(old.bytes, old.start - this.stack.start);
    return this.stack;
  }

  private stackRegion(wanted: number): Region {
    const size = Math.min(wanted, STACK_END - this.stackLimit) | 0;
    return new Region((STACK_END - size) | 0, size, new Uint8Array(size));
  }

  private badAddress(address: number, storing: boolean): Stop {
    const sp = this.stackPointer();
    if (sp > this.heapLimit && address >= sp - PUSH_REACH && address < this.stackLimit) {
      const message = `the stack outgrew its ${STACK_END - this.stackLimit} bytes; is there a recursion with no end, or a frame that is never popped?`;
      return new Stop("stack-overflow", message);
    }
    return new Stop("bad-address", `${attempt(storing)} ${hex(address)}: ${this.explain(address)}`);
  }

  private explain(address: number): string {
    if (Math.abs(address) < NULL_REACH) {
      return "that is a null pointer, or a small number used as an address";
    }
    if (this.text.holds(address)) return "that is the program's code, which is read-only";
    if (address >>> 16 === 0xffff)
      return "that is for memory-mapped devices, and there are none: use system calls";
    const end = Math.max(this.heapEnd, this.freeEnd);
    if (address >= end && address < this.heapLimit) {
      return `that is past the end of the data and the heap, at ${hex(end)}`;
    }
    return "that is not in the data, the heap or the stack";
  }
}

function attempt(storing: boolean): string {
  return storing ? "cannot store to" : "cannot load from";
}

function unaligned(address: number, width: number, storing: boolean): Stop {
  const what = width === 4 ? "a word" : "a half-word";
  const message = `${attempt(storing)} ${hex(address)}: the address of ${what} must be a multiple of ${width}; check the offset, or .align the data`;
  return new Stop("unaligned", message);
}
