// File descriptors. 0 to 2 are the console, and there are others only if the Io can open files.
// Each service gives -1 when it fails.

import type { FileMode } from "../emulator/io.ts";
import type { Machine } from "../emulator/machine.ts";
import { loadString, storeInput } from "./console.ts";

const FIRST_DESCRIPTOR = 3;
const MAX_OPEN_FILES = 64;

/** MARS's flags are 0, 1 and 9. SPIM hands its flags to the host, so Linux's are read too. */
function modeOf(flags: number): FileMode {
  const [access, append, truncate] = [0x3, 0x408, 0x200];
  if ((flags & access) === 0) return "read";
  if ((flags & append) !== 0) return "append";
  return (flags & access) === 1 || (flags & truncate) !== 0 ? "write" : "update";
}

export function openFile(machine: Machine, name: number, flags: number): number {
  const { files, io } = machine;
  const path = new TextDecoder().decode(loadString(machine, name));
  machine.terminal.flush();
  const file = files.size < MAX_OPEN_FILES ? io.open?.(path, modeOf(flags)) : undefined;
  if (file === undefined) return -1;
  let descriptor = FIRST_DESCRIPTOR;
  while (files.has(descriptor)) descriptor++;
  files.set(descriptor, file);
  return descriptor;
}

export function readFile(
  machine: Machine,
  descriptor: number,
  address: number,
  size: number,
): number {
  const source = descriptor === 0 ? machine.terminal : machine.files.get(descriptor);
  const bytes = size < 0 ? undefined : source?.read(size);
  if (bytes === undefined) return -1;
  storeInput(machine, address, bytes);
  return bytes.length;
}

export function writeFile(
  machine: Machine,
  descriptor: number,
  address: number,
  size: number,
): number {
  const { terminal, memory } = machine;
  if (size < 0) return -1;
  if (descriptor === 1) terminal.write(memory.loadBytes(address, size));
  else if (descriptor === 2) terminal.writeError(memory.loadBytes(address, size));
  else if (!machine.files.get(descriptor)?.write(memory.loadBytes(address, size))) return -1;
  return size;
}

export function closeFile({ files }: Machine, descriptor: number): void {
  files.get(descriptor)?.close();
  files.delete(descriptor);
}
