// What native functions see of a run.

import type { Host, Io, Limits } from "./api.ts";
import type { Memory } from "./memory.ts";
import { Exit, Trap } from "./stop.ts";

export function createHost(memory: Memory, io: Io, { maxOutputBytes, heapBytes }: Limits): Host {
  let written = 0;
  return {
    load: (type, address) => memory.load(type, address),
    store: (type, address, value) => memory.store(type, address, value),
    read(address, max) {
      const buffer = memory.range(address, max >>> 0, 1);
      const bytes = max === 0 ? buffer : io.read(buffer.length);
      buffer.set(bytes);
      return bytes.length;
    },
    write(address, size) {
      const bytes = memory.range(address, size >>> 0, 1).slice(0, maxOutputBytes - written);
      written += bytes.length;
      if (bytes.length > 0) io.write(bytes);
      if (bytes.length < size) {
        throw new Trap("output-limit", `the program wrote more than ${maxOutputBytes} bytes`);
      }
    },
    growHeap: (size) =>
      size < 0 || memory.data.size + size > heapBytes ? null : memory.data.extend(size),
    exit(status) {
      throw new Exit(status);
    },
  };
}
