// The words and symbols that the printer and the parser agree on.

import type { ArithmeticOperator, Comparison } from "../ir.ts";
import { NUMBER_TYPES } from "../shape.ts";

// biome-ignore format: one row for each family
export const SYMBOLS: Record<ArithmeticOperator | Comparison, string> = {
  add: "+", sub: "-", mul: "*", div: "/", divu: "/u", rem: "%", remu: "%u",
  and: "&", or: "|", xor: "^", shl: "<<", shr: ">>", shru: ">>u",
  eq: "==", ne: "!=",
  lt: "<", le: "<=", gt: ">", ge: ">=",
  ltu: "<u", leu: "<=u", gtu: ">u", geu: ">=u",
};

// biome-ignore format: a table reads better than 23 lines
const RESERVED: ReadonlySet<string> = new Set([
  ...NUMBER_TYPES, "inf", "nan", "neg", "not", "convert", "call",
  "copy", "clear", "goto", "if", "return", "line", "slot", "function", "global",
]);

/** Any other temporary is written in backquotes, lest it be read as a number or a keyword. */
export function isPlainTemporary(name: string): boolean {
  return /^[A-Za-z_]/.test(name) && !RESERVED.has(name);
}

/** The escapes in a string, besides `\xHH`: each letter with its byte. */
export const ESCAPES: readonly (readonly [string, string])[] = [
  ["n", "\n"],
  ["t", "\t"],
  ['"', '"'],
  ["\\", "\\"],
];
