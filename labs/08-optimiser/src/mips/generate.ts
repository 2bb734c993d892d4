// The optimising back end. It keeps lab 7's contract, so its output links in the same way.

import type * as tac from "@dragonet/tac";
import { allocate } from "./allocate.ts";
import { type Instruction, symbolOf } from "./code.ts";
import { FloatPool, printGlobals } from "./data.ts";
import { addFrame } from "./frame.ts";
import { peephole } from "./peephole.ts";
import { printCode } from "./print.ts";
import { select } from "./select.ts";

export function generate(program: tac.Program): string {
  const pool = new FloatPool();
  const functions = program.functions.map((procedure, index) => {
    const selection = select(procedure, pool);
    const code = addFrame(allocate(selection), selection.argumentBytes, procedure.frameSize);
    return `${symbolOf(procedure.name)}:\n${printCode(peephole(code), `L${index}`)}\n`;
  });
  const data = printGlobals(program.globals).concat(pool.print());
  return ["\t.data", data.join("\n"), "\n\t.text", functions.join("\n")].join("\n");
}

/** The peephole pass alone, on the body of one function. */
export function improveAssembly(code: Instruction[]): string {
  return printCode(peephole(code), "L0");
}
