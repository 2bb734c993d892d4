import type { Lab, Part } from "@dragonet/harness/lab";
import { z } from "zod";
import { type ExpectedExecution, judgeAssembly } from "./judge.ts";

function part(
  id: string,
  title: string,
  points: number,
  borrows: Part["borrows"] = [{ from: `06-ir/${id}` }],
): Part<string, ExpectedExecution> {
  return {
    id,
    title,
    points,
    export: "generate",
    borrows,
    output: z.string(),
    expectRun: (run) => ({ ...run, partner: "", maxSteps: 100_000_000 }),
    judge: judgeAssembly,
  };
}

export const basics = part("basics", "Frames, locals and calls", 20);
export const operators = part("operators", "Arithmetic and comparisons", 15);
export const control = part("control", "Branches and recursion", 15);
export const memory = part("memory", "Data, blocks and stack arguments", 20);
export const convention = part("convention", "The o32 convention, exactly", 20, []);
export const programs = part("programs", "Whole programs", 10);

export default {
  title: "MIPS code generation",
  summary:
    "Translate three-address code into MIPS32 assembly that keeps the o32 calling convention.",
  parts: [basics, operators, control, memory, convention, programs],
} satisfies Lab;
