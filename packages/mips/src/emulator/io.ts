// A program's input and output. Both are synchronous, so a prompt is written before its answer is
// asked for.

export type FileMode = "read" | "write" | "append" | "update";

export interface OpenFile {
  /** Up to `max` bytes, none at the end, or nothing if the file cannot be read. */
  read(max: number): Uint8Array | undefined;
  /** Says whether it worked. */
  write(bytes: Uint8Array): boolean;
  close(): void;
}

/** Everything outside the machine. With only the first two, every run of a program is the same. */
export interface Io {
  /** Between 1 and `max` bytes, waiting for them if need be, or none at the end of the input. */
  read(max: number): Uint8Array;
  /** The bytes are the receiver's to keep. */
  write(bytes: Uint8Array): void;
  /** Takes descriptor 2, which otherwise goes to `write`. */
  writeError?(bytes: Uint8Array): void;
  /** Without this, no file can be opened. "write" empties a file first, and "update" does not. */
  open?(path: string, mode: FileMode): OpenFile | undefined;
  /** Milliseconds since 1970. It also seeds the random numbers that a program does not. */
  now?(): number;
  sleep?(milliseconds: number): void;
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
