// How C's types are represented in three-address code. There is nothing to write in this file.

import { isSigned, sizeOf, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";

/** Stands for the value of a `void` expression, which no valid program uses. */
export const NO_VALUE: tac.Operand = 0;

/** Arrays and structs fit no temporary, so their address stands for their value. */
export function isAggregate(type: Type): boolean {
  return type.kind === "array" || type.kind === "record";
}

/** The type of a temporary that holds a value of this type. */
export function valueType(type: Type): tac.ValueType {
  if (type.kind !== "floating") return "i32";
  return type.name === "float" ? "f32" : "f64";
}

/** Null for `void`, and for a struct, which comes back through memory. */
export function resultType(type: Type): tac.ValueType | null {
  return type.kind === "void" || type.kind === "record" ? null : valueType(type);
}

/** How a scalar of this type is loaded and stored. */
export function memoryType(type: Type): tac.MemoryType {
  if (type.kind !== "integer") return valueType(type);
  const size = sizeOf(type, {});
  if (size === 1) return isSigned(type) ? "i8" : "u8";
  if (size === 2) return isSigned(type) ? "i16" : "u16";
  return "i32";
}

/** Whether this is an integer type with fewer bits than a temporary, such as `char`. */
export function isNarrow(type: Type): boolean {
  return memoryType(type) !== valueType(type);
}
