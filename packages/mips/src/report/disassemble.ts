// A machine word as text, to show what a line became.

import { addressOf } from "../emulator/machine.ts";
import { fieldOf, identifyFloat } from "../floating.ts";
import { identify, rdOf, rsOf, rtOf, shiftOf, signedHalf } from "../instructions.ts";
import { hex } from "../layout.ts";
import { END_OF_CODE } from "../program.ts";
import { registerName } from "../registers.ts";
import type { SourceMap } from "./source-map.ts";

export function disassemble(map: SourceMap, index: number): string {
  const word = map.program.text[index] ?? END_OF_CODE;
  if (word === 0) return "nop";
  const instruction = identify(word) ?? identifyFloat(word);
  if (instruction === undefined)
    return word === END_OF_CODE ? "(end of the code)" : `.word ${hex(word)}`;
  const { name, format } = instruction;
  const named = (address: number): string => map.labelAt(address) ?? hex(address);
  const operands = [...format].map((letter) => {
    if (letter === "b") return named(addressOf(index + 1 + signedHalf(word)));
    return letter === "j" ? named((word & 0x03ff_ffff) << 2) : operand(letter, word);
  });
  if (format === "ws")
    operands.push(
      String(shiftOf(word)),
      String(rdOf(word) + 1 - (name === "ins" ? shiftOf(word) : 0)),
    );
  return `${name} ${operands.join(", ")}`.trimEnd();
}

/** The letters are those of instructions.ts and floating.ts. */
function operand(letter: string, word: number): string {
  if ("dstw".includes(letter)) return registerName(fieldOf(word, letter));
  if ("DSTX".includes(letter)) return `$f${fieldOf(word, letter)}`;
  // biome-ignore format: one letter a line reads as a table
  switch (letter) {
    case "W": return `$f${rtOf(word)}`;
    case "k": case "K": return `$${rdOf(word)}`;
    case "p": return String(rtOf(word));
    case "h": return String(shiftOf(word));
    case "i": return String(signedHalf(word));
    case "u": return `0x${(word & 0xffff).toString(16)}`;
    case "m": return `${signedHalf(word)}(${registerName(rsOf(word))})`;
    default: return String(fieldOf(word, letter));
  }
}
