// The debugger's commands that only look: registers, memory, source and machine code.

import type { Source } from "@dragonet/mips";
import { type Debugger, hex, type Location, linesOf } from "@dragonet/mips/internal";
import { wordText } from "../mips/reports.ts";

/** A command that cannot be carried out. The session goes on. */
export class Refusal extends Error {}

const GENERAL_REGISTERS = 34;
const MAX_ITEMS = 4096;
const LONGEST_STRING = 200;

export function count(
  text: string | undefined,
  usual: number,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (text === undefined) return usual;
  if (/^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= most) return Number(text);
  throw new Refusal(`expected a count${most === MAX_ITEMS ? ` up to ${most}` : ""}, not "${text}"`);
}

/** The name by which the debugger knows a register, whose `$` may be left out. */
export function registerCalled(target: Debugger, written: string): string | undefined {
  if (!written.startsWith("$") && (/^\d/.test(written) || target.addressOf(written) !== undefined))
    return undefined;
  const bare = written.replace(/^\$/, "");
  return [`$${bare}`, bare.toUpperCase()].find((name) => target.register(name) !== undefined);
}

/** A sum of numbers, labels and registers, or an address as an instruction writes it: `8($sp)`. */
export function evaluate(target: Debugger, text: string): number {
  const terms = text.replace(/\((.*)\)$/, "+$1").match(/[+-]?[^+-]+/g);
  if (terms === null) throw new Refusal("expected a register, a label or an address");
  return terms.reduce((sum, term) => {
    const value = termValue(target, term.replace(/^[+-]/, ""));
    return (term.startsWith("-") ? sum - value : sum + value) | 0;
  }, 0);
}

function termValue(target: Debugger, term: string): number {
  if (/^(\d+|0x[\da-f]+)$/i.test(term)) return Number(term);
  const register = registerCalled(target, term);
  const value = register === undefined ? target.addressOf(term) : target.register(register);
  if (value !== undefined) return value;
  if (/^\$?pc$/.test(term)) return target.position().address;
  const locals = target.stepsByOriginal
    ? " (a local variable has no name here: look at the frame, from $sp)"
    : "";
  throw new Refusal(`there is no register or label "${term}"${locals}`);
}

function view(target: Debugger, address: number, length: number): DataView {
  const bytes = target.memory(address, length);
  if (bytes.length < length)
    throw new Refusal(`there is no memory at ${hex(address + bytes.length)}`);
  return new DataView(bytes.buffer);
}

/** Up to 9 digits tell any two singles apart. */
function singleText(value: number): string {
  const shortest = [6, 7, 8]
    .map((digits) => Number(value.toPrecision(digits)))
    .find((each) => Math.fround(each) === value);
  return String(shortest ?? Number(value.toPrecision(9)));
}

function floatRegister(target: Debugger, number: number): string {
  const [low = 0, high = 0] = [number, number + 1].map((each) => target.register(`$f${each}`));
  const { buffer } = Int32Array.of(low, high);
  const double = number % 2 === 0 ? `, double ${new Float64Array(buffer)[0]}` : "";
  return `$f${number} = ${hex(low)} (float ${singleText(new Float32Array(buffer)[0] ?? 0)}${double})`;
}

export function printValue(target: Debugger, text: string): string {
  const register = registerCalled(target, text);
  if (register !== undefined && /^\$f\d/.test(register))
    return floatRegister(target, Number(register.slice(2)));
  const value = evaluate(target, text);
  if (register !== undefined || /^\$?pc$/.test(text))
    return `${register ?? "pc"} = ${wordText(value)}`;
  return `${text} at ${hex(value)} = ${wordText(view(target, value, 4).getInt32(0, true))}`;
}

export function registerLines(target: Debugger, which: string | undefined): string[] {
  if (which?.startsWith("f")) {
    const floats = Array.from({ length: 32 }, (_, number) => floatRegister(target, number));
    return [...floats, `FCSR = ${hex(target.register("FCSR") ?? 0)}`];
  }
  const all = [
    ...target.registers().slice(0, GENERAL_REGISTERS),
    { name: "pc", value: target.position().address },
  ];
  const cells = all.map(
    ({ name, value }) => `${name.padStart(5)} ${hex(value).slice(2)} ${String(value).padEnd(11)}`,
  );
  const rows = Math.ceil(cells.length / 3);
  return cells.slice(0, rows).map((_, row) =>
    cells
      .filter((_, index) => index % rows === row)
      .join("")
      .trimEnd(),
  );
}

interface Unit {
  size: number;
  perLine: number;
  show(bytes: DataView, at: number): string;
}

const UNITS = new Map<string, Unit>([
  [
    "words",
    { size: 4, perLine: 4, show: (bytes, at) => String(bytes.getInt32(at, true)).padStart(11) },
  ],
  ["hex", { size: 4, perLine: 4, show: (bytes, at) => hex(bytes.getInt32(at, true)) }],
  ["bytes", { size: 1, perLine: 16, show: (bytes, at) => hex(bytes.getUint8(at)).slice(-2) }],
  ["floats", { size: 4, perLine: 4, show: (bytes, at) => singleText(bytes.getFloat32(at, true)) }],
  ["doubles", { size: 8, perLine: 2, show: (bytes, at) => String(bytes.getFloat64(at, true)) }],
]);

export function memoryLines(target: Debugger, [where = "", ...rest]: string[]): string[] {
  const address = evaluate(target, where);
  const format = rest.find((word) => !/^\d/.test(word)) ?? "words";
  if ("string".startsWith(format)) return [`${hex(address)}: ${stringAt(target, address)}`];
  const unit = [...UNITS].find(([name]) => name.startsWith(format))?.[1];
  if (unit === undefined)
    throw new Refusal(`the formats are ${[...UNITS.keys()].join(", ")} and string`);
  const items = count(
    rest.find((word) => /^\d/.test(word)),
    2 * unit.perLine,
    MAX_ITEMS,
  );
  const bytes = view(target, address, items * unit.size);
  const lines: string[] = [];
  for (let first = 0; first < items; first += unit.perLine) {
    const cells = Array.from({ length: Math.min(unit.perLine, items - first) }, (_, index) =>
      unit.show(bytes, (first + index) * unit.size),
    );
    lines.push(`${hex(address + first * unit.size)}: ${cells.join(" ")}`);
  }
  return lines;
}

function stringAt(target: Debugger, address: number): string {
  view(target, address, 1);
  const bytes = target.memory(address, LONGEST_STRING);
  const end = bytes.indexOf(0);
  return (
    JSON.stringify(new TextDecoder().decode(end < 0 ? bytes : bytes.subarray(0, end))) +
    (end < 0 ? "..." : "")
  );
}

export function listing(source: Source, here: Location, around: number): string[] {
  const first = Math.max(around - 5, 1);
  const lines = linesOf(source).slice(first - 1, around + 5);
  if (lines.length === 0) throw new Refusal(`${source.name} has no line ${around}`);
  return lines.map(
    (text, index) =>
      `${first + index === here.line ? "=>" : "  "} ${String(first + index).padStart(4)}  ${text}`,
  );
}

export function machineCode(target: Debugger, [where, length]: string[]): string[] {
  const { address: pc } = target.position();
  const start = where === undefined ? pc : evaluate(target, where);
  if (target.disassemble(start) === undefined)
    throw new Refusal(`no instruction is at ${hex(start)}`);
  const addresses = Array.from(
    { length: count(length, 8, MAX_ITEMS) },
    (_, index) => start + 4 * index,
  );
  return addresses.flatMap((address) => {
    const found = target.disassemble(address);
    if (found === undefined) return [];
    const { line } = found.original ?? found.location;
    return `${address === pc ? "=>" : "  "} ${hex(address)}  ${hex(found.word).slice(2)}  ${found.text.padEnd(32)} line ${line}`;
  });
}
