// MARS's dialog boxes, played on the console: the message is a line of output, the answer is a line
// of input, and the end of the input is the Cancel button.

import { writeFloat } from "../emulator/fpu.ts";
import type { Machine } from "../emulator/machine.ts";
import { A1, F0 } from "../registers.ts";
import {
  loadString,
  parseInteger,
  parseReal,
  storedLine,
  storeLine,
  wholeLineText,
} from "./console.ts";

/** What an input dialog leaves in `$a1`. */
const STATUS = { ok: 0, malformed: -1, cancelled: -2, empty: -3, tooLong: -4 } as const;
const CHOICE = { yes: 0, no: 1, cancel: 2 } as const;

export function tell(machine: Machine, message: number, more: string | Uint8Array): void {
  const { terminal } = machine;
  terminal.write(loadString(machine, message));
  if (typeof more === "string") terminal.print(more);
  else terminal.write(more);
  terminal.print("\n");
}

function ask(machine: Machine, question: number): string | undefined {
  machine.terminal.prompt(loadString(machine, question));
  return wholeLineText(machine);
}

export function confirm(machine: Machine, question: number): number {
  const answer = ask(machine, question) ?? "";
  if (/^[y0]/i.test(answer)) return CHOICE.yes;
  return /^[n1]/i.test(answer) ? CHOICE.no : CHOICE.cancel;
}

function askNumber(
  machine: Machine,
  question: number,
  parse: (text: string) => number | undefined,
): number {
  const answer = ask(machine, question);
  const value = parse(answer ?? "");
  if (answer === undefined) machine.registers[A1] = STATUS.cancelled;
  else if (answer === "") machine.registers[A1] = STATUS.empty;
  else machine.registers[A1] = value === undefined ? STATUS.malformed : STATUS.ok;
  return value ?? 0;
}

export function askInteger(machine: Machine, question: number): number {
  return askNumber(machine, question, parseInteger);
}

export function askReal(machine: Machine, question: number, double: boolean): void {
  writeFloat(machine, F0, double, askNumber(machine, question, parseReal));
}

export function askString(
  machine: Machine,
  question: number,
  address: number,
  size: number,
): number {
  machine.terminal.prompt(loadString(machine, question));
  const line = storedLine(machine);
  if (line === undefined) return STATUS.cancelled;
  if (line.length === 0) return STATUS.empty;
  storeLine(machine, address, size, line);
  return line.length < size ? STATUS.ok : STATUS.tooLong;
}
