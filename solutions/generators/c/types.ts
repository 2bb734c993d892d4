// The types of generated programs, and how each is written.

import { around, between, type Range } from "./ranges.ts";

/** The type of a value after promotion. */
export type Promoted = "int" | "unsigned" | "long" | "unsigned long" | "float" | "double";

export type Type = Scalar | ArrayType | RecordType | PointerType;

interface Aliased {
  /** A typedef name to write in its place. */
  alias?: string;
}

export interface Scalar extends Aliased {
  kind: "scalar";
  name: string;
  promoted: Promoted;
  range: Range;
}

export interface ArrayType extends Aliased {
  kind: "array";
  element: Type;
  length: number;
}

export interface RecordType extends Aliased {
  kind: "struct" | "union";
  name: string;
  members: { name: string; type: Type }[];
}

/** It is never null, and `p[-behind]` to `p[length - 1]` all exist. */
export interface PointerType extends Aliased {
  kind: "pointer";
  element: Type;
  behind: number;
  length: number;
}

function scalar(name: string, promoted: Promoted, range: Range): Scalar {
  return { kind: "scalar", name, promoted, range };
}

export const INT = scalar("int", "int", between(-(2 ** 31), 2 ** 31 - 1));
export const UNSIGNED = scalar("unsigned", "unsigned", between(0, 2 ** 32 - 1));
export const CHAR = scalar("char", "int", between(-128, 127));
export const BOOL = scalar("_Bool", "int", between(0, 1));
export const UNSIGNED_SHORT = scalar("unsigned short", "int", between(0, 65535));
const LONG = scalar("long", "long", INT.range);
const UNSIGNED_LONG = scalar("unsigned long", "unsigned long", UNSIGNED.range);
/** Floating values are kept far from infinity, so there is never a NaN either. */
export const DOUBLE = scalar("double", "double", around(1e12));
export const FLOAT = scalar("float", "float", DOUBLE.range);

export const OTHER_INTEGERS = [
  scalar("short", "int", between(-32768, 32767)),
  scalar("unsigned char", "int", between(0, 255)),
  scalar("signed char", "int", CHAR.range),
  UNSIGNED_SHORT,
  LONG,
  UNSIGNED_LONG,
];

export const SCALAR_OF: Record<Promoted, Scalar> = {
  int: INT,
  unsigned: UNSIGNED,
  long: LONG,
  "unsigned long": UNSIGNED_LONG,
  float: FLOAT,
  double: DOUBLE,
};

export function isFloating(type: Promoted): boolean {
  return type === "float" || type === "double";
}

export function isUnsigned(type: Promoted): boolean {
  return type.startsWith("unsigned");
}

/** Whether arithmetic on what it holds can overflow, so that the range of that must be watched. */
export function canOverflow({ promoted, range }: Scalar): boolean {
  return !isUnsigned(promoted) && range.max >= INT.range.max;
}

/** The usual arithmetic conversions. */
export function commonType(a: Promoted, b: Promoted): Promoted {
  if (isFloating(a) || isFloating(b)) return a === "double" || b === "double" ? "double" : "float";
  const isLong = a.endsWith("long") || b.endsWith("long");
  if (isUnsigned(a) || isUnsigned(b)) return isLong ? "unsigned long" : "unsigned";
  return isLong ? "long" : "int";
}

export function holdsPointer(type: Type): boolean {
  if (type.kind === "array") return holdsPointer(type.element);
  if (type.kind === "struct") return type.members.some((member) => holdsPointer(member.type));
  return type.kind === "pointer";
}

/** Stricter than C's rule: two pointers must also promise the same elements. */
export function sameType(a: Type, b: Type): boolean {
  if ("name" in a) return "name" in b && a.name === b.name;
  if ("name" in b || a.kind !== b.kind || a.length !== b.length) return false;
  if (a.kind === "pointer" && b.kind === "pointer" && a.behind !== b.behind) return false;
  return sameType(a.element, b.element);
}

/** With no declarator, this is a type name. */
export function declare(type: Type, declarator = ""): string {
  if (type.alias) return `${type.alias} ${declarator}`.trim();
  if ("name" in type) return `${type.name} ${declarator}`.trim();
  if (type.kind === "pointer") return declare(type.element, `*${declarator}`);
  const inner = declarator.startsWith("*") ? `(${declarator})` : declarator;
  return declare(type.element, `${inner}[${type.length}]`);
}
