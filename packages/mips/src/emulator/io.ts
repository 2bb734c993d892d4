// A program's input and output. Both are synchronous, so a prompt is written before its answer is
// asked for.

import { Stop } from "./fault.ts";

export interface Io {
  /** Between 1 and `max` bytes, waiting for them if need be, or none at the end of the input. */
  read(max: number): Uint8Array;
  /** Takes both standard output and standard error. The bytes are the receiver's to keep. */
  write(bytes: Uint8Array): void;
}

export interface BufferedIo extends Io {
  /** Everything written so far. */
  output(): Uint8Array;
}

/** An Io whose input is known beforehand and whose output is collected. */
export function bufferedIo(input: string | Uint8Array = ""): BufferedIo {
  let unread = typeof input === "string" ? new TextEncoder().encode(input) : input;
  let written = new Uint8Array(64);
  let length = 0;
  return {
    read(max: number): Uint8Array {
      const bytes = unread.subarray(0, max);
      unread = unread.subarray(bytes.length);
      return bytes;
    },
    write(bytes: Uint8Array): void {
      if (length + bytes.length > written.length) {
        const larger = new Uint8Array(2 * (length + bytes.length));
        larger.set(written);
        written = larger;
      }
      written.set(bytes, length);
      length += bytes.length;
    },
    output: (): Uint8Array => written.slice(0, length),
  };
}

export const NEWLINE = 10;
const READ_AHEAD = 4096;

/** The machine's side of an Io: it reads by lines or by bytes, and keeps to the output limit. */
export class Terminal {
  private pending: Uint8Array = new Uint8Array(0);
  private position = 0;
  private written = 0;

  constructor(
    private readonly io: Io,
    private readonly maxOutput: number,
  ) {}

  /** Up to `max` bytes, waiting only if none has arrived yet. */
  read(max: number): Uint8Array {
    if (max > 0) this.refill();
    const bytes = this.pending.subarray(this.position, this.position + max);
    this.position += bytes.length;
    return bytes;
  }

  readByte(): number | undefined {
    this.refill();
    return this.position < this.pending.length ? this.pending[this.position++] : undefined;
  }

  /** Up to `max` bytes, stopping after a newline. The rest of a longer line stays to be read. */
  readLine(max: number): number[] {
    const line: number[] = [];
    while (line.length < max && line.at(-1) !== NEWLINE) {
      const byte = this.readByte();
      if (byte === undefined) break;
      line.push(byte);
    }
    return line;
  }

  write(bytes: Uint8Array): void {
    const room = this.maxOutput - this.written;
    const allowed = bytes.length > room ? bytes.slice(0, room) : bytes;
    this.written += allowed.length;
    if (allowed.length > 0) this.io.write(allowed);
    if (allowed !== bytes) {
      const message = `the program wrote more than ${this.maxOutput} bytes; is it printing in an endless loop?`;
      throw new Stop("output-limit", message);
    }
  }

  private refill(): void {
    if (this.position < this.pending.length) return;
    this.pending = this.io.read(READ_AHEAD);
    this.position = 0;
  }
}
