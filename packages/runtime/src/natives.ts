// What system.ts is to the emulator: the part of the library that C cannot express.

import type { Host, Native } from "@dragonet/tac/internal";
import { type Linkable, VARIADIC } from "./pieces.ts";

export interface NativePiece extends Linkable {
  native: Native;
}

/** The library's own name for one of its pieces. No program can have it, as it holds a space. */
export function privateName(name: string): string {
  return `${name} (library)`;
}

export const NATIVES: readonly NativePiece[] = [
  primitive("read", (host, bytes, count) => host.read(bytes, count)),
  primitive("write", (host, bytes, count) => {
    host.write(bytes, count);
    return count;
  }),
  primitive("sbrk", (host, count) => host.growHeap(count) ?? -1),
  primitive("exit", (host, status) => host.exit(status)),
  primitive("sqrt", (_, x) => Math.sqrt(x)),
  ...VARIADIC.map(variadic),
];

function primitive(
  name: string,
  call: (host: Host, first: number, second: number) => number,
): NativePiece {
  const native: Native = {
    kind: "host",
    call: (host, args) => call(host, args[0] ?? 0, args[1] ?? 0),
  };
  return { name, uses: [], native };
}

function variadic({ name, fixed }: { name: string; fixed: number }): NativePiece {
  const target = `${name}_list`;
  return {
    name,
    uses: [target],
    native: { kind: "variadic", fixed, target: privateName(target) },
  };
}
