// From the text of a token to its value.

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
  // #region task apply
  // The handout's table says what each step does. `readInteger` and `ESCAPES` do the dull part.
  switch (step.kind) {
    case "drop":
      return [...text].filter((character) => !step.characters.includes(character)).join("");
    case "lower":
      return text.toLowerCase();
    case "quoted": {
      const quote = text.slice(-1);
      return text
        .slice(1, -1)
        .split(quote + quote)
        .join(quote);
    }
    case "escaped":
      return text.slice(1, -1).replace(/\\(.)/gs, (_, next: string) => ESCAPES.get(next) ?? next);
    case "real":
      return Number.isFinite(Number(text)) ? Number(text) : Number.NaN;
    case "integer":
      return readInteger(text, step.radix);
    case "based": {
      const [first = "", digits] = text.split(step.separator);
      const number = readInteger(first, 10);
      return digits === undefined ? number : readInteger(digits, number);
    }
  }
  // #endregion
}

function readInteger(text: string, radix: number): number {
  const digits = [...text.replace(/^[+-]/, "")];
  const valid = radix >= 2 && digits.every((digit) => Number.parseInt(digit, 36) < radix);
  const value = Number.parseInt(text, radix);
  return valid && Number.isSafeInteger(value) ? value : Number.NaN;
}
