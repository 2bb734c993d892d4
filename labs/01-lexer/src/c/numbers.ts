// The values and types of numeric constants. The rules have already checked their form.

import {
  type IntegerConstantType,
  notImplemented,
  type Span,
  type Token,
} from "@dragonet/language";
import { floatingValue } from "./floating.ts";
import { type Problem, problem, quote } from "./problem.ts";

const INT_MAX = 0x7fff_ffff;
const UINT_MAX = 0xffff_ffff;

export function readInteger(text: string, span: Span): Token | Problem {
  // TODO readInteger
  // Split off the suffix. The digits are hexadecimal after `0x`, octal after any other `0`, and
  // otherwise decimal. A constant that has no type here is a `long-long-constant`.
  throw notImplemented("readInteger");
}

/** The first 32-bit type that C allows for the constant and that can hold it, if there is one. */
function integerType(value: number, base: number, suffix: string): IntegerConstantType | null {
  // TODO integerType
  // `l` asks for a long type and `u` for an unsigned one. Without `u`, a constant that is too big
  // for the signed type becomes unsigned only if it is not decimal.
  throw notImplemented("integerType");
}

export function readFloating(text: string, span: Span): Token | Problem {
  // TODO readFloating
  // The suffix gives the type, or a `long-double-constant`. `floatingValue` does the arithmetic.
  throw notImplemented("readFloating");
}
