// From the text of a token to its value.

import { notImplemented } from "@dragonet/language";
import type { Conversion } from "./tables.ts";

const ESCAPES = new Map([
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["0", "\0"],
]);

/** NaN if a number has a bad digit, or is too large to be held exactly. */
export function convert(text: string, conversions: Conversion[]): string | number {
  return conversions.reduce<string | number>((value, step) => apply(step, String(value)), text);
}

function apply(step: Conversion, text: string): string | number {
  // TODO apply
  // The handout's table says what each step does. `readInteger` and `ESCAPES` do the dull part.
  throw notImplemented("apply");
}

function readInteger(text: string, radix: number): number {
  const digits = [...text.replace(/^[+-]/, "")];
  const valid = radix >= 2 && digits.every((digit) => Number.parseInt(digit, 36) < radix);
  const value = Number.parseInt(text, radix);
  return valid && Number.isSafeInteger(value) ? value : Number.NaN;
}
