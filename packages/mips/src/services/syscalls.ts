// The system calls. `$v0` picks the service: 1 to 17 are SPIM's and MARS's, the rest MARS's alone.

import { Stop } from "../emulator/fault.ts";
import { readFloat } from "../emulator/fpu.ts";
import type { Machine } from "../emulator/machine.ts";
import { hex } from "../layout.ts";
import { A0, A1, A2, F0, F12, V0 } from "../registers.ts";
import {
  formatReal,
  loadString,
  printable,
  readCharacter,
  readInteger,
  readReal,
  readString,
} from "./console.ts";
import { askInteger, askReal, askString, confirm, tell } from "./dialogs.ts";
import { closeFile, openFile, readFile, writeFile } from "./files.ts";
import { randomBelow, randomReal, readClock, sleep, stream } from "./world.ts";

interface Service {
  /** The registers that it reads and writes, for the checker and for fault reports. */
  readonly reads: readonly number[];
  readonly writes: readonly number[];
  /** A number returned goes to the first register written. */
  perform(machine: Machine, a0: number, a1: number, a2: number): unknown;
}

const service = (reads: number[], writes: number[], perform: Service["perform"]): Service => ({
  reads,
  writes,
  perform,
});
const printing = (format: (value: number) => string): Service =>
  service([A0], [], ({ terminal }, value) => terminal.print(format(value)));
const realText = (machine: Machine, double: boolean): string =>
  formatReal(machine, readFloat(machine, F12, double), double);

// biome-ignore format: one service a line reads as a table
const SERVICES = new Map<number, Service>([
  [1, printing(String)],
  [2, service([F12], [], (m) => m.terminal.print(realText(m, false)))],
  [3, service([F12, F12 + 1], [], (m) => m.terminal.print(realText(m, true)))],
  [4, service([A0], [], (m, address) => m.terminal.write(loadString(m, address)))],
  [5, service([], [V0], readInteger)],
  [6, service([], [F0], (m) => readReal(m, false))],
  [7, service([], [F0, F0 + 1], (m) => readReal(m, true))],
  [8, service([A0, A1], [], readString)],
  [9, service([A0], [V0], (m, count) => m.memory.extendHeap(count))],
  [10, service([], [], (m) => exit(m, 0))],
  [11, service([A0], [], (m, character) => m.terminal.write(printable(m, Uint8Array.of(character))))],
  [12, service([], [V0], readCharacter)],
  [13, service([A0, A1], [V0], openFile)],
  [14, service([A0, A1, A2], [V0], readFile)],
  [15, service([A0, A1, A2], [V0], writeFile)],
  [16, service([A0], [], closeFile)],
  [17, service([A0], [], exit)],
  [30, service([], [A0, A1], readClock)],
  // The two MIDI services make no sound, but the second takes as long as its note.
  [31, service([], [], () => undefined)],
  [32, service([A0], [], sleep)],
  [33, service([A1], [], (m, _pitch, duration) => sleep(m, duration))],
  [34, printing(hex)],
  [35, printing((value) => (value >>> 0).toString(2).padStart(32, "0"))],
  [36, printing((value) => String(value >>> 0))],
  [40, service([A0, A1], [], (m, id, seed) => stream(m, id).seed(seed))],
  [41, service([A0], [A0], (m, id) => stream(m, id).bits(32))],
  [42, service([A0, A1], [A0], randomBelow)],
  [43, service([A0], [F0], (m, id) => randomReal(m, id, false))],
  [44, service([A0], [F0, F0 + 1], (m, id) => randomReal(m, id, true))],
  [50, service([A0], [A0], confirm)],
  [51, service([A0], [A0, A1], askInteger)],
  [52, service([A0], [F0, A1], (m, question) => askReal(m, question, false))],
  [53, service([A0], [F0, F0 + 1, A1], (m, question) => askReal(m, question, true))],
  [54, service([A0, A1, A2], [A1], askString)],
  [55, service([A0], [], (m, message) => tell(m, message, ""))],
  [56, service([A0, A1], [], (m, message, value) => tell(m, message, String(value)))],
  [57, service([A0, F12], [], (m, message) => tell(m, message, realText(m, false)))],
  [58, service([A0, F12, F12 + 1], [], (m, message) => tell(m, message, realText(m, true)))],
  [59, service([A0, A1], [], (m, message, more) => tell(m, message, loadString(m, more)))],
]);

const LAST_SPIM_SERVICE = 17;

/** The service that `$v0` now asks for. */
export function requestedService(machine: Machine): Service | undefined {
  const number = machine.get(V0);
  return machine.strictlySpim && number > LAST_SPIM_SERVICE ? undefined : SERVICES.get(number);
}

export function syscall(machine: Machine): void {
  const requested = requestedService(machine);
  if (requested === undefined) {
    const known = machine.strictlySpim ? "1 to 17" : "1 to 17, 30 to 36, 40 to 44 and 50 to 59";
    const message = `there is no system call ${machine.get(V0)}; set $v0 to one of ${known} before each syscall`;
    throw new Stop("bad-syscall", message);
  }
  const result = requested.perform(machine, machine.get(A0), machine.get(A1), machine.get(A2));
  const [destination] = requested.writes;
  if (typeof result === "number" && destination !== undefined)
    machine.registers[destination] = result;
}

/** As on Unix, only the low byte of the status survives. */
function exit(machine: Machine, status: number): void {
  machine.status = status & 0xff;
}
