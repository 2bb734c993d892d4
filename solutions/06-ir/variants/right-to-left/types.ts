// C's types, as three-address code has them.

import { isSigned, sizeOf, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { heldAs } from "@dragonet/tac";

/** Anything that is not a number is held as an address. */
export function formatOf(type: Type): tac.NumberType {
  if (type.kind === "floating") return type.name === "float" ? "f32" : "f64";
  if (type.kind !== "integer") return "u32";
  const size = sizeOf(type, {});
  const bits = size === 1 ? 8 : size === 2 ? 16 : 32;
  return isSigned(type) ? `i${bits}` : `u${bits}`;
}

export function storedAs(type: Type): tac.MemoryType {
  const format = formatOf(type);
  return format === "u32" ? "i32" : format;
}

export function heldIn(type: Type): tac.ValueType {
  return heldAs(formatOf(type));
}

export function resultIn(type: Type): tac.ValueType | null {
  return type.kind === "void" || type.kind === "record" ? null : heldIn(type);
}
