// Objects with static storage: global variables and string literals.
//
// Their contents are data, not code. They are in memory before `main` starts.

import {
  alignmentOf,
  type Bytes,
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
  // #region task stringGlobal
  // Find the literal's global in `unit.strings`, or add one under a name that no C name can equal.
  // `bytes` lacks the final NUL, which needs room too.
  const known = unit.strings.get(bytes);
  if (known) return known;
  const global: tac.Global = {
    name: `string.${unit.strings.size + 1}`,
    size: bytes.length + 1,
    alignment: 1,
    data: [{ offset: 0, kind: "bytes", bytes }],
  };
  unit.strings.set(bytes, global);
  return global;
  // #endregion
}

export function globalPlace(unit: Unit, symbol: SymbolId): tac.Address {
  return { kind: "global", name: globalName(unit, symbol), offset: 0 };
}

function globalName(unit: Unit, symbol: SymbolId): string {
  return required(unit.globalNames.get(symbol), "name of a global");
}

export function lowerGlobal(unit: Unit, { symbol, type }: typed.Variable): tac.Global {
  // #region task lowerGlobal
  // Lab 5 has evaluated the initialiser, if there is one: see the attribute `statics`. Bytes that
  // no datum covers are zero already.
  const items = unit.attributes.statics[symbol] ?? [];
  return {
    name: globalName(unit, symbol),
    size: sizeOf(type, unit.records),
    alignment: alignmentOf(type, unit.records),
    data: items.map((item) => lowerDatum(unit, item)),
  };
  // #endregion
}

function lowerDatum(unit: Unit, { offset, type, value }: StaticItem): tac.Datum {
  // #region task lowerDatum
  // There are four kinds of static value. `char s[] = "hi"` holds the bytes themselves, but
  // `char *s = "hi"` holds the address of another global. A symbol that is not in
  // `unit.globalNames` is a function, which goes by its C name.
  switch (value.kind) {
    case "number":
      return { offset, kind: "number", type: memoryType(type), value: value.value };
    case "bytes":
      return { offset, kind: "bytes", bytes: value.bytes };
    case "address": {
      const global = unit.globalNames.get(value.symbol) ?? value.name;
      return { offset, kind: "address", global, addend: value.addend };
    }
    case "string": {
      const global = stringGlobal(unit, value.bytes).name;
      return { offset, kind: "address", global, addend: value.addend };
    }
  }
  // #endregion
}
