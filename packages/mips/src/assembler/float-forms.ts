// The ways to write coprocessor 1's instructions and pseudo-instructions. See form-table.ts.

import { FIELD_SHIFTS, FLOAT_INSTRUCTIONS, type FloatInstruction, isPair } from "../floating.ts";
import { AT, RA, ZERO } from "../registers.ts";
import { Problem } from "./diagnostics.ts";
import { access, loadConstant } from "./expansions.ts";
import { form } from "./form-table.ts";
import type { TextSegment } from "./segments.ts";
import { integerIn, type Operand } from "./statement.ts";

const PATTERN_LETTERS = new Map(
  Object.entries({ D: "f", S: "f", T: "f", X: "g", K: "g", c: "n", C: "n", b: "l" }),
);

export function defineFloating(): void {
  for (const instruction of FLOAT_INSTRUCTIONS) {
    const { name, format } = instruction;
    if (/c/i.test(format)) defineReal(instruction, format.replace(/c/i, ""));
    defineReal(instruction, format);
    if (name === "mfc1" || name === "mtc1") definePairMove(instruction);
    if (name === "mtc1") defineConstants(instruction);
  }
  for (const [alias, name] of [
    ["l.s", "lwc1"],
    ["s.s", "swc1"],
    ["l.d", "ldc1"],
    ["s.d", "sdc1"],
  ] as const) {
    for (const spelling of [alias, name]) {
      form(spelling, "ga", (out, f, address) =>
        access(out, name, alias.endsWith("d") ? even(f) : f.register, address),
      );
    }
  }
}

function defineReal(instruction: FloatInstruction, format: string): void {
  const letters = [...format];
  const pattern = letters.map((letter) => PATTERN_LETTERS.get(letter) ?? "r").join("");
  // SPIM lets a move name its float by number alone, as in `mfc1 $t0, $12`.
  form(instruction.name, format === "wS" ? "rg" : pattern, (out, ...operands) => {
    let word = instruction.bits;
    operands.slice(0, letters.length).forEach((operand, index) => {
      const letter = format.charAt(index);
      if (letter === "b") out.refer("branch", operand);
      else word |= field(instruction, letter, operand) << (FIELD_SHIFTS.get(letter) ?? 0);
    });
    out.emit(word);
  });
}

function field(instruction: FloatInstruction, letter: string, operand: Operand): number {
  if (letter === "c" || letter === "C") return integerIn(operand, 0, 7);
  return isPair(instruction, letter) ? even(operand) : operand.register;
}

function even({ register, column }: Operand): number {
  if (register % 2 === 0) return register;
  const message = `a double fills two registers, so it needs an even one: try $f${register - 1}`;
  throw new Problem("bad-operands", column, message);
}

function move(out: TextSegment, { bits }: FloatInstruction, integer: number, float: number): void {
  out.emit(bits | (integer << 16) | (float << 11));
}

function definePairMove(instruction: FloatInstruction): void {
  form(`${instruction.name}.d`, "rg", (out, { register, column }, f) => {
    if (register === RA) throw new Problem("bad-operands", column, "no register follows $ra");
    move(out, instruction, register, even(f));
    move(out, instruction, register + 1, even(f) + 1);
  });
}

function defineConstants(mtc1: FloatInstruction): void {
  const load = (out: TextSegment, first: number, { buffer }: ArrayBufferView): void => {
    new Int32Array(buffer).forEach((bits, index) => {
      if (bits !== 0) loadConstant(out, AT, bits);
      move(out, mtc1, bits === 0 ? ZERO : AT, first + index);
    });
  };
  form("li.s", "fq", (out, f, { value }) => load(out, f.register, Float32Array.of(value)));
  form("li.d", "fq", (out, f, { value }) => load(out, even(f), Float64Array.of(value)));
}
