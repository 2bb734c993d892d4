// Objects with static storage: global variables and string literals.
//
// Their contents are data, not code. They are in memory before `main` starts.

import {
  alignmentOf,
  type Bytes,
  notImplemented,
  required,
  type StaticItem,
  type SymbolId,
  sizeOf,
  type typed,
} from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import type { Unit } from "./context.ts";
import { memoryType } from "./representation.ts";

export function stringPlace(unit: Unit, bytes: Bytes): tac.Address {
  return { kind: "global", name: stringGlobal(unit, bytes).name, offset: 0 };
}

function stringGlobal(unit: Unit, bytes: Bytes): tac.Global {
  // TODO stringGlobal
  // Find the literal's global in `unit.strings`, or add one under a name that no C name can equal.
  // `bytes` lacks the final NUL, which needs room too.
  throw notImplemented("stringGlobal");
}

export function globalPlace(unit: Unit, symbol: SymbolId): tac.Address {
  return { kind: "global", name: globalName(unit, symbol), offset: 0 };
}

function globalName(unit: Unit, symbol: SymbolId): string {
  return required(unit.globalNames.get(symbol), "name of a global");
}

export function lowerGlobal(unit: Unit, { symbol, type }: typed.Variable): tac.Global {
  // TODO lowerGlobal
  // Lab 5 has evaluated the initialiser, if there is one: see the attribute `statics`. Bytes that
  // no datum covers are zero already.
  throw notImplemented("lowerGlobal");
}

function lowerDatum(unit: Unit, { offset, type, value }: StaticItem): tac.Datum {
  // TODO lowerDatum
  // There are four kinds of static value. `char s[] = "hi"` holds the bytes themselves, but
  // `char *s = "hi"` holds the address of another global. A symbol that is not in
  // `unit.globalNames` is a function, which goes by its C name.
  throw notImplemented("lowerDatum");
}
