// The values and types of numeric constants. The rules have already checked their form.

import type { IntegerConstantType, Span, Token } from "@dragonet/language";
import { floatingValue } from "./floating.ts";
import { type Problem, problem, quote } from "./problem.ts";

const INT_MAX = 0x7fff_ffff;
const UINT_MAX = 0xffff_ffff;

export function readInteger(text: string, span: Span): Token | Problem {
  // #region task readInteger
  // Split off the suffix. The digits are hexadecimal after `0x`, octal after any other `0`, and
  // otherwise decimal. A constant that has no type here is a `long-long-constant`.
  const suffixAt = text.search(/[uUlL]|$/);
  const base = /^0[xX]/.test(text) ? 16 : text.startsWith("0") ? 8 : 10;
  const value = Number.parseInt(text.slice(0, suffixAt), base);
  const type = integerType(value, base, text.slice(suffixAt).toLowerCase());
  if (type) return { kind: "integer", text, value, type, span };
  const message = `the constant ${quote(text)} needs 'long long', which is not supported`;
  return problem("long-long-constant", message);
  // #endregion
}

/** The first 32-bit type that C allows for the constant and that can hold it, if there is one. */
function integerType(value: number, base: number, suffix: string): IntegerConstantType | null {
  // #region task integerType
  // `l` asks for a long type and `u` for an unsigned one. Without `u`, a constant that is too big
  // for the signed type becomes unsigned only if it is not decimal.
  if (suffix.includes("ll") || value > UINT_MAX) return null;
  const long = suffix.includes("l");
  const unsigned = suffix.includes("u");
  if (!unsigned && value <= INT_MAX) return long ? "long" : "int";
  if (!unsigned && base === 10) return null;
  return long ? "unsigned long" : "unsigned int";
  // #endregion
}

export function readFloating(text: string, span: Span): Token | Problem {
  // #region task readFloating
  // The suffix gives the type, or a `long-double-constant`. `floatingValue` does the arithmetic.
  if (/[lL]$/.test(text)) {
    const message = `the constant ${quote(text)} is a 'long double', which is not supported`;
    return problem("long-double-constant", message);
  }
  // A hexadecimal constant ends in a decimal exponent, so a last `f` is never a digit.
  const type = /[fF]$/.test(text) ? "float" : "double";
  const value = floatingValue(type === "float" ? text.slice(0, -1) : text, type);
  return { kind: "floating", text, value, type, span };
  // #endregion
}
