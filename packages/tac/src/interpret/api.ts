// What goes into a run, and what comes out.

import type { MemoryType, Procedure } from "../ir.ts";
import type { Location } from "../location.ts";

export interface Io {
  /** At most `max` bytes of input, and none only at its end. */
  read(max: number): Uint8Array;
  /** The bytes are the receiver's to keep. */
  write(bytes: Uint8Array): void;
}

export interface Limits {
  /** An instruction is one step, and a label none. See docs/tac.md for the few that cost more. */
  maxSteps: number;
  /** Bytes written. */
  maxOutputBytes: number;
  /** Bytes of slots, temporaries and return addresses, over all calls in progress. */
  stackBytes: number;
  /** Bytes of globals and heap together. */
  heapBytes: number;
}

export const DEFAULT_LIMITS: Limits = {
  maxSteps: Number.POSITIVE_INFINITY,
  maxOutputBytes: Number.POSITIVE_INFINITY,
  stackBytes: 64 * 2 ** 20,
  heapBytes: 256 * 2 ** 20,
};

export interface InterpretOptions extends Partial<Limits> {
  io: Io;
  /** Functions that the program may call without defining them. Its own come first. @internal */
  natives?: ReadonlyMap<string, Native>;
}

export type Native =
  /** Written in TypeScript. An `i32` argument arrives signed. A `void` function returns 0. */
  | { kind: "host"; call(host: Host, args: number[]): number }
  /**
   * Written in three-address code. It is loaded and translated at its first call, and any later run
   * that is given this same object uses that translation.
   */
  | { kind: "code"; load(): Procedure }
  /**
   * Calls the function `target` with the first `fixed` arguments and then one more: a
   * pointer to the others. They lie in order, each aligned to its size, until `target` returns.
   */
  | { kind: "variadic"; fixed: number; target: string };

/** What a native function can do. A bad address or a passed limit is the program's fault. */
export interface Host {
  load(type: MemoryType, address: number): number;
  store(type: MemoryType, address: number, value: number): void;
  /** As `read`: fills at most `max` bytes from the input, and returns how many. */
  read(address: number, max: number): number;
  /** As `write`: sends `size` bytes to the output. */
  write(address: number, size: number): void;
  /**
   * As `sbrk`: adds `size` zero bytes to the heap and returns their address, or null if that would
   * pass `heapBytes`. The heap starts at a multiple of 8.
   */
  growHeap(size: number): number | null;
  exit(status: number): never;
}

export type FaultKind =
  | "null-pointer"
  | "unmapped-address"
  | "unaligned-address"
  | "overlapping-copy"
  | "division-by-zero"
  | "unset-temporary"
  | "bad-call"
  | "stack-overflow"
  | "memory-limit"
  | "step-limit"
  | "output-limit";

export interface Fault extends Location {
  kind: "fault";
  fault: FaultKind;
  message: string;
  /** The calls that were in progress, from the innermost outwards: at most 20. */
  callers: Location[];
  steps: number;
}

/** As for a process, `status` is the low eight bits of what `main` or `exit` gave. */
export type Outcome = { kind: "exit"; status: number; steps: number } | Fault;
