// Coprocessor 1's instructions, apart from the loads and stores in instructions.ts.
//
// There are 32 registers of 32 bits, and a double fills an even one and the next. A format lists the
// operands in written order:
//   D  float written, in the fd field    S  float read, in fs      T  float read, in ft
//   X  float written, in fs              K  control register, in fs
//   d, w, s, t, b  as in instructions.ts
//   c  condition flag read               C  condition flag written (either may be left out, for 0)

import { functOf, opcodeOf, rsOf } from "./instructions.ts";

export interface FloatInstruction {
  readonly name: string;
  readonly bits: number;
  readonly format: string;
  readonly doubleResult: boolean;
  readonly doubleSources: boolean;
}

export const COP1 = 0x11;
/** What the rs field says about an instruction's operands. */
const SINGLE = 0x10;
export const DOUBLE = 0x11;
export const WORD = 0x14;
export const BRANCH = 0x08;
/** In a branch or a conditional move: act when the flag is true, not false. */
export const ON_TRUE = 1 << 16;
export const LIKELY = 1 << 17;

/** Where each operand's field starts. */
export const FIELD_SHIFTS = new Map(
  Object.entries({ D: 6, S: 11, T: 16, X: 11, K: 11, d: 11, w: 16, s: 21, t: 16, c: 18, C: 8 }),
);

const cop1 = (kind: number, rest = 0): number => (COP1 << 26) | (kind << 21) | rest;

const ARITHMETIC = [
  ["add", 0x00, "DST"],
  ["sub", 0x01, "DST"],
  ["mul", 0x02, "DST"],
  ["div", 0x03, "DST"],
  ["sqrt", 0x04, "DS"],
  ["abs", 0x05, "DS"],
  ["mov", 0x06, "DS"],
  ["neg", 0x07, "DS"],
  ["movf", 0x11, "DSc"],
  ["movt", 0x11 | ON_TRUE, "DSc"],
  ["movz", 0x12, "DSt"],
  ["movn", 0x13, "DSt"],
] as const;
const TO_WORD = { round: 0x0c, trunc: 0x0d, ceil: 0x0e, floor: 0x0f, cvt: 0x24 };
/** In order of their codes, whose low bits ask for "unordered", "equal" and "less". */
const CONDITIONS = "f un eq ueq olt ult ole ule sf ngle seq ngl lt nge le ngt".split(" ");

function row(
  name: string,
  bits: number,
  format: string,
  doubleResult = false,
  doubleSources = false,
): FloatInstruction {
  return { name, bits, format, doubleResult, doubleSources };
}

function inPrecision(suffix: string, kind: number): FloatInstruction[] {
  const double = kind === DOUBLE;
  return [
    ...ARITHMETIC.map(([name, funct, format]) =>
      row(`${name}.${suffix}`, cop1(kind, funct), format, double, double),
    ),
    ...Object.entries(TO_WORD).map(([name, funct]) =>
      row(`${name}.w.${suffix}`, cop1(kind, funct), "DS", false, double),
    ),
    ...CONDITIONS.map((name, code) =>
      row(`c.${name}.${suffix}`, cop1(kind, 0x30 + code), "CST", false, double),
    ),
  ];
}

export const FLOAT_INSTRUCTIONS: readonly FloatInstruction[] = [
  ...inPrecision("s", SINGLE),
  ...inPrecision("d", DOUBLE),
  row("cvt.s.d", cop1(DOUBLE, 0x20), "DS", false, true),
  row("cvt.s.w", cop1(WORD, 0x20), "DS"),
  row("cvt.d.s", cop1(SINGLE, 0x21), "DS", true),
  row("cvt.d.w", cop1(WORD, 0x21), "DS", true),
  row("mfc1", cop1(0), "wS"),
  row("cfc1", cop1(2), "wK"),
  row("mtc1", cop1(4), "tX"),
  row("ctc1", cop1(6), "tK"),
  row("bc1f", cop1(BRANCH), "cb"),
  row("bc1t", cop1(BRANCH, ON_TRUE), "cb"),
  row("bc1fl", cop1(BRANCH, LIKELY), "cb"),
  row("bc1tl", cop1(BRANCH, LIKELY | ON_TRUE), "cb"),
  row("movf", 0x01, "dsc"),
  row("movt", 0x01 | ON_TRUE, "dsc"),
];

const BY_BITS = new Map(FLOAT_INSTRUCTIONS.map((instruction) => [instruction.bits, instruction]));

export function identifyFloat(word: number): FloatInstruction | undefined {
  if (opcodeOf(word) === 0) return BY_BITS.get(word & (ON_TRUE | 0x3f));
  const kind = word & (-1 << 21);
  if (rsOf(word) === BRANCH) return BY_BITS.get(kind | (word & (LIKELY | ON_TRUE)));
  if (rsOf(word) < SINGLE) return BY_BITS.get(kind);
  return BY_BITS.get(kind | (word & (functOf(word) === 0x11 ? ON_TRUE | 0x3f : 0x3f)));
}

/** The register or flag that an operand's letter stands for in `word`. */
export function fieldOf(word: number, letter: string): number {
  return (word >>> (FIELD_SHIFTS.get(letter) ?? 0)) & (letter === "c" || letter === "C" ? 7 : 31);
}

/** Whether the operand with this letter is a pair of registers. */
export function isPair(instruction: FloatInstruction, letter: string): boolean {
  if (letter === "D") return instruction.doubleResult;
  return (letter === "S" || letter === "T") && instruction.doubleSources;
}
