// The machine's side of the console: it reads by lines or by bytes, and keeps to the output limit.
//
// A read takes nothing until all that it needs has arrived. So an Io may throw instead of waiting,
// and the system call can be run again once there is more input. Output is gathered, and passed on
// before any wait and after each slice of a run, which is well under a millisecond.

import { Stop } from "./fault.ts";
import type { Io } from "./io.ts";

export const NEWLINE = 10;
const BUFFER_BYTES = 4096;
const UTF8 = new TextEncoder();

export class Terminal {
  private input: Uint8Array = new Uint8Array(0);
  private start = 0;
  private end = 0;
  private output: number[] = [];
  private written = 0;
  private prompted = false;

  constructor(
    private readonly io: Io,
    private readonly maxOutput: number,
  ) {}

  /** Up to `max` bytes, waiting only if none has arrived yet. */
  read(max: number): Uint8Array {
    if (max > 0 && this.start === this.end) this.fetch();
    return this.take(Math.min(max, this.end - this.start));
  }

  /** Up to `max` bytes, stopping after a newline. The rest of a longer line stays to be read. */
  readLine(max: number): Uint8Array {
    let length = 0;
    while (length < max && (this.start + length < this.end || this.fetch())) {
      if (this.input[this.start + length++] === NEWLINE) break;
    }
    this.prompted = false;
    return this.take(length);
  }

  /** Writes the question that a `readLine` is about to answer, only once if that has to be retried. */
  prompt(bytes: Uint8Array): void {
    if (!this.prompted) this.write(Uint8Array.from([...bytes, NEWLINE]));
    this.prompted = true;
  }

  print(text: string): void {
    this.write(UTF8.encode(text));
  }

  write(bytes: ArrayLike<number>): void {
    for (let index = 0; index < bytes.length; index++) {
      if (this.written++ >= this.maxOutput) throw this.tooMuch();
      if (this.output.push(bytes[index] ?? 0) === BUFFER_BYTES) this.flush();
    }
  }

  writeError(bytes: Uint8Array): void {
    if (this.io.writeError === undefined) {
      this.write(bytes);
      return;
    }
    this.flush();
    this.written += bytes.length;
    if (this.written > this.maxOutput) throw this.tooMuch();
    this.io.writeError(bytes);
  }

  flush(): void {
    if (this.output.length === 0) return;
    const bytes = new Uint8Array(this.output);
    this.output = [];
    this.io.write(bytes);
  }

  private tooMuch(): Stop {
    const message = `the program wrote more than ${this.maxOutput} bytes; is it printing in an endless loop?`;
    return new Stop("output-limit", message);
  }

  private take(length: number): Uint8Array {
    this.start += length;
    return this.input.subarray(this.start - length, this.start);
  }

  /** Adds to the unread input, and says whether there was any more. */
  private fetch(): boolean {
    this.flush();
    const fresh = this.io.read(BUFFER_BYTES);
    if (this.end + fresh.length > this.input.length) {
      const unread = this.input.subarray(this.start, this.end);
      this.input = new Uint8Array(2 * (unread.length + fresh.length));
      this.input.set(unread);
      this.start = 0;
      this.end = unread.length;
    }
    this.input.set(fresh, this.end);
    this.end += fresh.length;
    return fresh.length > 0;
  }
}
