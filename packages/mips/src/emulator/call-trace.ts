// The calls that have not returned, for fault reports and the debugger. It asks nothing of the
// program: a `jal` used as a plain jump just stays here until an outer call returns.

import { grown } from "../grown.ts";

interface Call {
  /** Indices in the text. */
  readonly site: number;
  readonly callee: number;
  readonly stackPointer: number;
}

export const RECORD = 3;
/** Past this many calls, the older half are forgotten. */
export const MAX_CALLS = 1 << 22;
/** How far down to look for the call that a return skips to. */
const UNWIND_REACH = 64;

export class CallTrace {
  /** For each instruction, how many times it has been called. */
  entries: Float64Array;
  records: Int32Array = new Int32Array(64 * RECORD);
  end = 0;
  private forgotten = 0;

  constructor(
    textLength: number,
    /** How many instructions after a call its return lands. */
    readonly returnOffset: number,
  ) {
    this.entries = new Float64Array(textLength);
  }

  get depth(): number {
    return this.forgotten + this.end / RECORD;
  }

  /** The call that is `outwards` from the newest. */
  at(outwards: number): Call | undefined {
    const start = this.end - RECORD * (outwards + 1);
    if (start < 0) return undefined;
    const [site = 0, callee = 0, stackPointer = 0] = this.records.subarray(start, start + RECORD);
    return { site, callee, stackPointer };
  }

  push(site: number, callee: number, stackPointer: number): void {
    const { entries } = this;
    if (callee < 0 || callee >= entries.length) return;
    if (this.end === this.records.length) this.makeRoom();
    const { records, end } = this;
    records[end] = site;
    records[end + 1] = callee;
    records[end + 2] = stackPointer;
    this.end = end + RECORD;
    entries[callee] = (entries[callee] ?? 0) + 1;
  }

  /** Notes a jump through a register, which is a return if it lands just after a call. */
  jumped(target: number, byReturnAddress: boolean): void {
    const site = target - this.returnOffset;
    const lowest = Math.max(this.end - (byReturnAddress ? UNWIND_REACH : 1) * RECORD, 0);
    for (let start = this.end - RECORD; start >= lowest; start -= RECORD) {
      if (this.records[start] === site) {
        this.end = start;
        return;
      }
    }
  }

  private makeRoom(): void {
    if (this.end < MAX_CALLS * RECORD) {
      this.records = grown(this.records, 2 * this.end);
      return;
    }
    this.end /= 2;
    this.forgotten += MAX_CALLS / 2;
    this.records.copyWithin(0, this.end);
  }
}
