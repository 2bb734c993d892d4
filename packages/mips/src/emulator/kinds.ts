// The classes that instructions are counted in.

import { identifyFloat } from "../floating.ts";
import { identify } from "../instructions.ts";

export const CLASSES = [
  "arithmetic",
  "multiply-divide",
  "load",
  "store",
  "branch",
  "jump",
  "floating",
  "system",
] as const;

export type InstructionClass = (typeof CLASSES)[number];

export function classOf(word: number): InstructionClass {
  const instruction = identify(word);
  if (instruction === undefined)
    return identifyFloat(word)?.format === "cb" ? "branch" : "floating";
  const { name, format } = instruction;
  if (format.endsWith("b")) return "branch";
  if (name.startsWith("j")) return "jump";
  if (format.endsWith("m")) return name.startsWith("s") ? "store" : "load";
  if (/^(mul|div|madd|msub)/.test(name)) return "multiply-divide";
  return format === "" || format.endsWith("k") || name.startsWith("t") ? "system" : "arithmetic";
}
