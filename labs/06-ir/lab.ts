// Lab 6. Every part calls `lower` and is judged in the same way: each only adds more of C.

import type { Lab, Part } from "@dragonet/harness/lab";
import type * as tac from "@dragonet/tac";
import { programSchema } from "@dragonet/tac/validate";
import { type Expected, judgeProgram } from "./judge.ts";

function part(id: string, title: string, points: number): Part<tac.Program, Expected> {
  return {
    id,
    title,
    points,
    export: "lower",
    output: programSchema,
    expectRun: (run) => ({ ...run, maxSteps: 50_000_000 }),
    judge: judgeProgram,
  };
}

export const basics = part("basics", "Returns, locals and calls", 15);
export const operators = part("operators", "Operators and conversions", 20);
export const control = part("control", "Branches, loops and short circuits", 25);
export const memory = part("memory", "Pointers, arrays, structs and globals", 25);
export const programs = part("programs", "Whole programs", 15);

export default {
  title: "Intermediate code",
  summary: "Lower the typed tree to three-address code, with jumps, addresses and calls spelt out.",
  parts: [basics, operators, control, memory, programs],
} satisfies Lab;
