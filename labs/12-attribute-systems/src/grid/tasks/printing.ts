// Printing: an expression's text, with no more brackets than it needs.

import { synthesized } from "../../index.ts";

export const text = synthesized<string>("text");
/** How tightly the text holds together: 0 for `let` and `if`, up to `ATOM`. */
export const tightness = synthesized<number>("tightness");
export const ATOM = 4;

export const printing = { Expr: { text, tightness } };

export function bracketed(text: string, tightness: number, needed: number): string {
  return tightness < needed ? `(${text})` : text;
}

/** For an operator that associates to the left. */
export function infix(
  sign: string,
  level: number,
): (left: string, l: number, right: string, r: number) => string {
  return (left, l, right, r) =>
    `${bracketed(left, l, level)} ${sign} ${bracketed(right, r, level + 1)}`;
}
