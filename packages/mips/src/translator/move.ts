// Moves a machine's arrays into the arena, where translated code and the interpreter share them.

import type { Checker } from "../convention/checker.ts";
import { PAGE_BYTES } from "../convention/shadow.ts";
import type { Machine } from "../emulator/machine.ts";
import { GLOBAL_START, STACK_END } from "../layout.ts";
import { REGISTER_COUNT } from "../registers.ts";
import { type Arena, MARKS, REGISTERS, type Span } from "./arena.ts";

function moveWords(from: Int32Array, buffer: ArrayBuffer, { start, bytes }: Span): Int32Array {
  const to = new Int32Array(buffer, start, bytes / 4);
  to.set(from.subarray(0, to.length));
  return to;
}

function moveCounts(from: Float64Array, buffer: ArrayBuffer, { start }: Span): Float64Array {
  const to = new Float64Array(buffer, start, from.length);
  to.set(from);
  return to;
}

export function moveMachine(machine: Machine, arena: Arena, buffer: ArrayBuffer): void {
  const { calls, memory } = machine;
  machine.registers = moveWords(machine.registers, buffer, {
    start: REGISTERS,
    bytes: 4 * REGISTER_COUNT,
  });
  machine.singles = new Float32Array(buffer, REGISTERS, REGISTER_COUNT);
  machine.doubles = new Float64Array(buffer, REGISTERS, REGISTER_COUNT / 2);
  machine.profile.flow = moveWords(machine.profile.flow, buffer, arena.flow);
  calls.entries = moveCounts(calls.entries, buffer, arena.entries);
  calls.records = moveWords(calls.records, buffer, arena.trace);
  memory.moveInto(
    new Uint8Array(buffer, arena.stackLimit + arena.stackShift, STACK_END - arena.stackLimit),
    new Uint8Array(buffer, arena.data.start, arena.data.bytes),
  );
}

export function moveChecker(checker: Checker, arena: Arena, buffer: ArrayBuffer): void {
  const { calls } = checker;
  checker.marks = moveWords(checker.marks, buffer, { start: MARKS, bytes: 4 * REGISTER_COUNT });
  calls.records = moveWords(calls.records, buffer, arena.checkedCalls);
  calls.floatRecords = moveWords(calls.floatRecords, buffer, arena.checkedFloats);
  checker.memoryMarks.moveInto((address) => {
    const inStack = address >= STACK_END - arena.stack.bytes && address < STACK_END;
    const inData = address >= GLOBAL_START && address < GLOBAL_START + arena.data.bytes;
    if (!inStack && !inData) return undefined;
    const start = address + (inStack ? arena.stackShift : arena.dataShift) + arena.shadowDistance;
    return new Int32Array(buffer, start, PAGE_BYTES / 4);
  });
}
