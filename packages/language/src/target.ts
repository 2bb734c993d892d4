// The target: 32-bit little-endian MIPS under the o32 convention.

import type { IntegerName, IntegerType, Member, RecordLayout, Records, Type } from "./types.ts";

const POINTER_SIZE = 4;

/** The size of the largest type. The distance between any two of its bytes fits an `int`. */
export const MAX_TYPE_SIZE = 0x7fffffff;

const INTEGERS: Record<IntegerName, { size: number; signed: boolean }> = {
  _Bool: { size: 1, signed: false },
  char: { size: 1, signed: true },
  "signed char": { size: 1, signed: true },
  "unsigned char": { size: 1, signed: false },
  short: { size: 2, signed: true },
  "unsigned short": { size: 2, signed: false },
  int: { size: 4, signed: true },
  "unsigned int": { size: 4, signed: false },
  long: { size: 4, signed: true },
  "unsigned long": { size: 4, signed: false },
};

export function isSigned(type: Type): boolean {
  return type.kind === "integer" && INTEGERS[type.name].signed;
}

/** The value that an integer has after conversion to `type`. */
export function wrapInteger(value: number, type: IntegerType): number {
  if (type.name === "_Bool") return value === 0 ? 0 : 1;
  const { size, signed } = INTEGERS[type.name];
  const spare = 32 - 8 * size;
  return signed ? (value << spare) >> spare : (value << spare) >>> spare;
}

/** Whether C defines the conversion of a floating value to `type`, which drops the fraction. */
export function fitsInteger(value: number, type: IntegerType): boolean {
  return type.name === "_Bool" || wrapInteger(value, type) === Math.trunc(value);
}

/** Whether objects of this type have a known size. */
export function isComplete(type: Type, records: Records): boolean {
  switch (type.kind) {
    case "void":
    case "function":
      return false;
    case "array":
      return type.length !== null && isComplete(type.element, records);
    case "record":
      return records[type.id] !== undefined;
    default:
      return true;
  }
}

/** The size in bytes. A type that has none counts as 0: ask `isComplete` first. */
export function sizeOf(type: Type, records: Records): number {
  switch (type.kind) {
    case "integer":
      return INTEGERS[type.name].size;
    case "floating":
      return type.name === "float" ? 4 : 8;
    case "pointer":
      return POINTER_SIZE;
    case "array":
      return (type.length ?? 0) * sizeOf(type.element, records);
    case "record":
      return records[type.id]?.size ?? 0;
    case "void":
    case "function":
    case "error":
      return 0;
  }
}

export function alignmentOf(type: Type, records: Records): number {
  if (type.kind === "array") return alignmentOf(type.element, records);
  if (type.kind === "record") return records[type.id]?.alignment ?? 1;
  return Math.max(sizeOf(type, records), 1);
}

export function alignUp(offset: number, alignment: number): number {
  return Math.ceil(offset / alignment) * alignment;
}

/** Places each member of a struct at the next aligned offset, and each of a union at 0. */
export function layOutRecord(
  keyword: "struct" | "union",
  fields: { name: string; type: Type }[],
  records: Records,
): RecordLayout {
  const members: Member[] = [];
  let size = 0;
  let alignment = 1;
  for (const { name, type } of fields) {
    const offset = keyword === "union" ? 0 : alignUp(size, alignmentOf(type, records));
    members.push({ name, type, offset });
    size = Math.max(size, offset + sizeOf(type, records));
    alignment = Math.max(alignment, alignmentOf(type, records));
  }
  // Padding at the end keeps every element of an array of these aligned.
  return { members, size: alignUp(size, alignment), alignment };
}
