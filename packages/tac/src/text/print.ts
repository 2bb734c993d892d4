// Writes a program as text. The type `i32` is left out wherever it can be, so that integer code
// reads as it does in a textbook.

import type { Bytes } from "@dragonet/language";
import type {
  Address,
  Datum,
  Global,
  Instruction,
  MemoryType,
  Operand,
  Procedure,
  Program,
} from "../ir.ts";
import { ESCAPES, isPlainTemporary, SYMBOLS } from "./spelling.ts";

export function printProgram({ globals, functions }: Program): string {
  const data = globals.map(printGlobal).join("");
  return [data, ...functions.map(printFunction)].filter((text) => text !== "").join("\n");
}

function printGlobal({ name, size, alignment, data }: Global): string {
  const heading = `global ${name} size ${size} align ${alignment}`;
  if (data.length === 0) return `${heading}\n`;
  const items = data.map((datum) => `    ${datum.offset}: ${printDatum(datum)}\n`);
  return `${heading} {\n${items.join("")}}\n`;
}

function printDatum(datum: Datum): string {
  switch (datum.kind) {
    case "number":
      return `${datum.type} ${printNumber(datum.value)}`;
    case "bytes":
      return printBytes(datum.bytes);
    case "address":
      return `&[@${datum.global}${printOffset(datum.addend)}]`;
  }
}

function printBytes(bytes: Bytes): string {
  const escaped = bytes.replace(/[^ -~]|["\\]/g, (byte) => {
    const letter = ESCAPES.find(([, meaning]) => meaning === byte)?.[0];
    return `\\${letter ?? `x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`}`;
  });
  return `"${escaped}"`;
}

function printFunction({ name, parameters, returns, frameSize, slots, body }: Procedure): string {
  const list = parameters.map(({ type, name }) => prefix(type) + printOperand(name)).join(", ");
  const lines = [`function ${name}(${list}): ${returns ?? "void"} frame ${frameSize} {`];
  for (const { name, size, alignment, offset } of slots) {
    lines.push(`  slot $${name} size ${size} align ${alignment} at ${offset}`);
  }
  let line: number | undefined;
  for (const instruction of body) {
    if (instruction.line !== line) lines.push(`  line ${instruction.line ?? "none"}`);
    line = instruction.line;
    lines.push((instruction.op === "label" ? "" : "    ") + printInstruction(instruction));
  }
  return `${lines.join("\n")}\n}\n`;
}

export function printInstruction(instruction: Instruction): string {
  switch (instruction.op) {
    case "move":
    case "unary":
    case "binary":
    case "convert":
    case "address":
    case "load":
      return `${printOperand(instruction.result)} = ${printComputation(instruction)}`;
    case "store": {
      const { type, address, value } = instruction;
      return `${prefix(type)}${printAddress(address)} = ${printOperand(value)}`;
    }
    case "copy": {
      const { to, from, size, alignment } = instruction;
      return `copy ${printAddress(to)} = ${printAddress(from)} size ${size} align ${alignment}`;
    }
    case "clear": {
      const { address, size, alignment } = instruction;
      return `clear ${printAddress(address)} size ${size} align ${alignment}`;
    }
    case "label":
      return `${instruction.label}:`;
    case "jump":
      return `goto ${instruction.label}`;
    case "branch": {
      const { type, left, comparison, right, label } = instruction;
      return `if ${prefix(type)}${printInfix(left, SYMBOLS[comparison], right)} goto ${label}`;
    }
    case "call":
      return printCall(instruction);
    case "return":
      return instruction.value === null ? "return" : `return ${printOperand(instruction.value)}`;
  }
}

function printComputation(instruction: Extract<Instruction, { result: string }>): string {
  switch (instruction.op) {
    case "move":
      return prefix(instruction.type) + printOperand(instruction.value);
    case "unary": {
      const { type, operator, value } = instruction;
      return `${prefix(type)}${operator} ${printOperand(value)}`;
    }
    case "binary": {
      const { type, left, operator, right } = instruction;
      return prefix(type) + printInfix(left, SYMBOLS[operator], right);
    }
    case "convert": {
      const { value, from, to } = instruction;
      return `convert ${printOperand(value)} from ${from} to ${to}`;
    }
    case "address":
      return `&${printAddress(instruction.address)}`;
    case "load":
      return prefix(instruction.type) + printAddress(instruction.address);
  }
}

function printCall({ result, callee, arguments: values }: Instruction & { op: "call" }): string {
  const target = callee.kind === "function" ? callee.name : `*${printOperand(callee.pointer)}`;
  const list = values.map(({ type, value }) => prefix(type) + printOperand(value)).join(", ");
  const call = `call ${target}(${list})`;
  return result === null ? call : `${printOperand(result.name)} = ${prefix(result.type)}${call}`;
}

function printInfix(left: Operand, symbol: string, right: Operand): string {
  return `${printOperand(left)} ${symbol} ${printOperand(right)}`;
}

function printAddress(address: Address): string {
  const base =
    address.kind === "pointer"
      ? printOperand(address.pointer)
      : (address.kind === "slot" ? "$" : "@") + address.name;
  return `[${base}${printOffset(address.offset)}]`;
}

function printOffset(offset: number): string {
  if (offset === 0) return "";
  return offset < 0 ? ` - ${-offset}` : ` + ${offset}`;
}

function printOperand(operand: Operand): string {
  if (typeof operand === "number") return printNumber(operand);
  return isPlainTemporary(operand) ? operand : `\`${operand}\``;
}

function printNumber(value: number): string {
  if (value < 0 || Object.is(value, -0)) return `-${printNumber(-value)}`;
  if (Number.isNaN(value)) return "nan";
  return value === Number.POSITIVE_INFINITY ? "inf" : String(value);
}

function prefix(type: MemoryType): string {
  return type === "i32" ? "" : `${type} `;
}
