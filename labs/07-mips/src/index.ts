// Code generation: three-address code in, MIPS32 assembly text out.
//
// Each function is translated alone, in three steps: give every temporary a home (homes.ts), lay
// out the frame (frame.ts), and then expand each instruction by a fixed pattern.

import type * as tac from "@dragonet/tac";
import { emitGlobals } from "./data.ts";
import { Emitter } from "./emitter.ts";
import { emitFunction } from "./functions.ts";

export function generate(program: tac.Program): string {
  const data = new Emitter();
  emitGlobals(data, program.globals);
  const functions = program.functions.map(emitFunction);
  return ["\t.data", data.text(), "\t.text", ...functions].join("\n");
}
