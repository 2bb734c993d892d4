// The data segment: the globals, and then the floating constants that the code loads.

import { alignUp } from "@dragonet/language";
import * as tac from "@dragonet/tac";
import { symbolOf } from "./code.ts";
import { statement } from "./print.ts";

/** Where the assembler puts the first byte of `.data`. */
const DATA_START = 0x10010000;

export function printGlobals(globals: tac.Global[]): string[] {
  // spim cannot read `.word c_a+8`, so such a sum is worked out here.
  const addresses = new Map<string, number>();
  globals.reduce((free, { name, size, alignment }) => {
    addresses.set(name, alignUp(free, alignment));
    return alignUp(free, alignment) + size;
  }, DATA_START);
  return globals.flatMap(({ name, size, alignment, data }) => {
    const lines = [...align(alignment), `${symbolOf(name)}:`];
    let end = 0;
    for (const datum of data) {
      lines.push(...space(datum.offset - end), printDatum(datum, addresses));
      end = datum.offset + sizeOf(datum);
    }
    return lines.concat(space(size - end));
  });
}

/** `.align 0` would turn the assembler's own alignment off. */
function align(alignment: number): string[] {
  return alignment > 1 ? [statement(".align", Math.log2(alignment))] : [];
}

function space(bytes: number): string[] {
  return bytes > 0 ? [statement(".space", bytes)] : [];
}

function sizeOf(datum: tac.Datum): number {
  if (datum.kind === "bytes") return datum.bytes.length;
  return tac.SIZES[datum.kind === "number" ? datum.type : "i32"];
}

function printDatum(datum: tac.Datum, addresses: Map<string, number>): string {
  switch (datum.kind) {
    case "number":
      return printNumber(datum.type, datum.value);
    case "bytes":
      return Array.from(datum.bytes.match(/[\w .,%:=\n-]{1,60}|[\s\S]/g) ?? [], printRun).join(
        "\n",
      );
    case "address": {
      const { global, addend } = datum;
      const known = addend === 0 ? undefined : addresses.get(global);
      const symbol = symbolOf(global) + (addend === 0 ? "" : ` + ${addend | 0}`);
      return statement(".word", known === undefined ? symbol : (known + addend) | 0);
    }
  }
}

/** Only plain text goes in quotes, since assemblers disagree about escapes. */
function printRun(run: string): string {
  return run.length > 1
    ? statement(".ascii", JSON.stringify(run))
    : statement(".byte", run.charCodeAt(0));
}

function printNumber(type: tac.MemoryType, value: number): string {
  if (type === "f32" || type === "f64") return statement(".word", ...wordsOf(type, value));
  const size = tac.SIZES[type];
  if (size === 4) return statement(".word", value | 0);
  return statement(size === 2 ? ".half" : ".byte", value & (256 ** size - 1));
}

/** The bits, since no assembler reads every floating number back from text. */
function wordsOf(type: "f32" | "f64", value: number): number[] {
  // The bits of a JavaScript NaN depend on where it came from.
  if (Number.isNaN(value)) return type === "f32" ? [0x7fbfffff] : [-1, 0x7ff7ffff];
  return [...new Int32Array((type === "f32" ? Float32Array : Float64Array).of(value).buffer)];
}

export class FloatPool {
  private readonly labels = new Map<string, string>();

  labelOf(type: "f32" | "f64", value: number): string {
    const directive = printNumber(type, value);
    const label = this.labels.get(directive) ?? `F${this.labels.size}`;
    this.labels.set(directive, label);
    return label;
  }

  print(): string[] {
    return [...this.labels].flatMap(([directive, label]) => [...align(8), `${label}:`, directive]);
  }
}
