// Decodes a program once, before it runs, into two numbers for each instruction:
//
//   fields     a byte each for the operation, the register written and the two registers read
//   immediate  extended to 32 bits; for a branch or a jump, the index of its target
//
// An instruction that writes no register, or `$zero`, writes SINK. One that reads fewer than two
// reads `$zero`. So the fields say what depends on what, which is all that the checker needs.

import { type FloatInstruction, fieldOf, identifyFloat, isPair } from "../floating.ts";
import {
  functOf,
  INSTRUCTIONS,
  type Instruction,
  identify,
  type Mnemonic,
  opcodeOf,
  rdOf,
  rsOf,
  rtOf,
  shiftOf,
  signedHalf,
} from "../instructions.ts";
import { TEXT_START } from "../layout.ts";
import { F0, FCSR, HI, LO, RA, SINK } from "../registers.ts";

export const operationOf = (fields: number): number => fields & 0xff;
export const destinationOf = (fields: number): number => (fields >> 8) & 0xff;
export const firstOf = (fields: number): number => (fields >> 16) & 0xff;
export const secondOf = (fields: number): number => fields >> 24;

/** The operation of anything that the main loop has no case for. */
const UNCOMMON = 0;
const FLOAT = 0x11;
const OR = 0x65;

/**
 * An operation is its instruction's opcode, or 0x40 plus the function code where the opcode is 0.
 * These are the exceptions, in which that number is shared or the work is the same as another's.
 */
const OPERATIONS = new Map<Mnemonic, number>([
  ["bltz", 0x70],
  ["bgez", 0x71],
  ["mul", 0x72],
  ["rotr", UNCOMMON],
  ["rotrv", UNCOMMON],
  // With no delay slots, a "likely" branch is an ordinary one.
  ["beql", 0x04],
  ["bnel", 0x05],
  ["blezl", 0x06],
  ["bgtzl", 0x07],
  ["bltzl", 0x70],
  ["bgezl", 0x71],
  ["lwc1", 0x23],
  ["swc1", 0x2b],
  // These become `or` with `$zero`.
  ["mfhi", 0x65],
  ["mflo", 0x65],
  ["mthi", 0x65],
  ["mtlo", 0x65],
]);

/** Registers that an instruction uses without naming them. */
const IMPLICIT_SOURCES = new Map<Mnemonic, number>([
  ["mfhi", HI],
  ["mflo", LO],
]);
const IMPLICIT_DESTINATIONS = new Map<Mnemonic, number>([
  ["mthi", HI],
  ["mtlo", LO],
  ["jal", RA],
]);

type Decoder = (word: number, index: number, code: Int32Array) => void;

const DECODERS = new Map(INSTRUCTIONS.map((instruction) => [instruction, decoder(instruction)]));

export function decode(text: Int32Array): Int32Array {
  const code = new Int32Array(2 * text.length);
  for (let index = 0; index < text.length; index++) {
    const word = text[index] ?? 0;
    const instruction = identify(word);
    const float = instruction === undefined ? identifyFloat(word) : undefined;
    if (hasOddPair(word, instruction, float)) code[2 * index] = pack(UNCOMMON, SINK, 0, 0);
    else if (instruction !== undefined) DECODERS.get(instruction)?.(word, index, code);
    else if (float !== undefined) decodeFloat(float, word, index, code);
    else code[2 * index] = pack(UNCOMMON, SINK, 0, 0);
  }
  return code;
}

function pack(operation: number, destination: number, first: number, second: number): number {
  return operation | ((destination || SINK) << 8) | (first << 16) | (second << 24);
}

/** The assembler refuses a double in an odd register, but `.word` can spell one. */
function hasOddPair(word: number, integer?: Instruction, float?: FloatInstruction): boolean {
  if (float === undefined) {
    return (integer?.name === "ldc1" || integer?.name === "sdc1") && rtOf(word) % 2 === 1;
  }
  return [...float.format].some(
    (letter) => isPair(float, letter) && fieldOf(word, letter) % 2 === 1,
  );
}

/** Moves become `or` with `$zero`. For the others, the main loop looks at the word itself. */
function decodeFloat(
  { name, format }: FloatInstruction,
  word: number,
  index: number,
  code: Int32Array,
): void {
  let destination = SINK;
  const sources: number[] = [];
  for (const letter of format.replace("b", "")) {
    const field = fieldOf(word, letter);
    const register = "cCK".includes(letter) ? FCSR : "DSTX".includes(letter) ? F0 + field : field;
    if ("DXCdw".includes(letter) || (letter === "K" && name === "ctc1")) destination = register;
    else sources.push(register);
  }
  const moves = name === "mov.s" || name.endsWith("c1");
  code[2 * index] = pack(moves ? OR : FLOAT, destination, sources[0] ?? 0, sources[1] ?? 0);
  code[2 * index + 1] = immediate(format.slice(-1), word, index);
}

function decoder({ name, bits, format }: Instruction): Decoder {
  const operation = OPERATIONS.get(name) ?? (opcodeOf(bits) || 0x40 + functOf(bits));
  const implicitSource = IMPLICIT_SOURCES.get(name) ?? 0;
  const implicitDestination = IMPLICIT_DESTINATIONS.get(name) ?? 0;
  const writesRd = format.includes("d");
  const writesRt = /w/i.test(format);
  const readsRs = format.includes("s") || format.includes("m");
  const readsRt = /t/i.test(format);
  const rtBase = /[WT]/.test(format) ? F0 : 0;
  const lastOperand = format.slice(-1);
  return (word, index, code) => {
    const destination = writesRd
      ? rdOf(word)
      : writesRt
        ? rtBase + rtOf(word)
        : implicitDestination;
    const first = readsRs ? rsOf(word) : implicitSource;
    const second = readsRt ? rtBase + rtOf(word) : 0;
    code[2 * index] = pack(operation, destination, first, second);
    code[2 * index + 1] = immediate(lastOperand, word, index);
  };
}

function immediate(operand: string, word: number, index: number): number {
  switch (operand) {
    case "i":
    case "m":
      return signedHalf(word);
    case "u":
      return word & 0xffff;
    case "h":
      return shiftOf(word);
    case "b":
      return index + 1 + signedHalf(word);
    case "j":
      return (word & 0x03ff_ffff) - TEXT_START / 4;
    default:
      return 0;
  }
}
