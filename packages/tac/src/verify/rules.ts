// What the verifier reports, and the rules that globals and functions have in common.

import type { Global, MemoryType, ValueType } from "../ir.ts";
import type { Location } from "../location.ts";
import { heldAs } from "../shape.ts";

export type ProblemCode =
  | "bad-name"
  | "duplicate-name"
  | "unknown-label"
  | "unknown-slot"
  | "unknown-global"
  | "unknown-function"
  | "unassigned-temporary"
  | "type-mismatch"
  | "bad-operator"
  | "bad-number"
  | "bad-slot"
  | "bad-data"
  | "bad-call"
  | "bad-return"
  | "runs-off-end";

export interface Problem extends Location {
  code: ProblemCode;
  message: string;
  /** The global that the problem is in, if it is not in a function. */
  global: string | null;
}

export interface Signature {
  parameters: ValueType[];
  returns: ValueType | null;
  /** Whether any number of further arguments may follow. */
  variadic: boolean;
}

export interface Names {
  globals: ReadonlyMap<string, Global>;
  signatures: ReadonlyMap<string, Signature>;
}

export type Report = (code: ProblemCode, message: string, instruction?: number | null) => void;

/** A name as it appears in a message: it may be of any length, and hold anything. */
export function quote(name: string): string {
  return `'${name.slice(0, 60).replace(/[^ -~]/g, "?")}${name.length > 60 ? "..." : ""}'`;
}

/** Checks a name's definition, and adds it to those of its name space. */
export function checkName(what: string, name: string, defined: Set<string>, report: Report): void {
  checkSpelling(what, name, report);
  if (defined.has(name)) report("duplicate-name", `${what} ${quote(name)} is defined twice`);
  defined.add(name);
}

export function checkSpelling(what: string, name: string, report: Report): void {
  if (!/^[\w.]+$/.test(name)) {
    report("bad-name", `${what} ${quote(name)} is not made of letters, digits, '_' and '.'`);
  }
}

/** The address of a function may be taken too. */
export function checkGlobalUse(name: string, names: Names, report: Report): void {
  if (!names.globals.has(name) && !names.signatures.has(name)) {
    report("unknown-global", `there is no global ${quote(name)}`);
  }
}

export function checkConstant(type: MemoryType, value: number, report: Report): void {
  if (heldAs(type) === "i32" && !isBetween(value, -(2 ** 31), 2 ** 32 - 1)) {
    report("bad-number", `${value} is not a 32-bit integer`);
  }
}

/** For a size, or an offset that cannot be negative. */
export function checkCount(what: string, value: number, report: Report): void {
  if (!isBetween(value, 0, 2 ** 31 - 1)) {
    report("bad-number", `${what} is ${value}, not a whole number from 0 to 2147483647`);
  }
}

export function checkExtent(
  what: string,
  { size, alignment }: { size: number; alignment: number },
  report: Report,
): void {
  checkCount(`the size of ${what}`, size, report);
  if (![1, 2, 4, 8].includes(alignment)) {
    report("bad-number", `the alignment of ${what} is ${alignment}, not 1, 2, 4 or 8`);
  }
}

function isBetween(value: number, lowest: number, highest: number): boolean {
  return Number.isInteger(value) && value >= lowest && value <= highest;
}
