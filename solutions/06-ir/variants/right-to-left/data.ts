// Static storage. Globals are named by number, and no two string literals share their bytes.

import {
  type Attributes,
  type Bytes,
  type Records,
  type StaticItem,
  type SymbolId,
  sizeOf,
  type typed,
} from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { storedAs } from "./types.ts";

/** Enough for any type. */
export const ALIGNMENT = 8;

export class Data {
  readonly globals: tac.Global[] = [];
  readonly records: Records;
  private readonly variables: Set<SymbolId>;

  constructor(program: typed.Program, statics: Attributes["statics"]) {
    this.records = program.records;
    this.variables = new Set(program.globals.map(({ symbol }) => symbol));
    for (const { symbol, name, type } of program.globals) {
      const data = (statics[symbol] ?? []).map((item) => this.datum(item));
      const size = sizeOf(type, this.records);
      this.globals.push({ name: this.nameOf(symbol, name), size, alignment: ALIGNMENT, data });
    }
  }

  /** A function keeps its C name. */
  nameOf(symbol: SymbolId, name: string): string {
    return this.variables.has(symbol) ? `${symbol}.object` : name;
  }

  /** Adds a global, and returns its name. */
  literal(bytes: Bytes): string {
    const name = `.${this.globals.length}`;
    const data: tac.Datum[] = [{ offset: 0, kind: "bytes", bytes: `${bytes}\0` }];
    this.globals.push({ name, size: bytes.length + 1, alignment: ALIGNMENT, data });
    return name;
  }

  private datum({ offset, type, value }: StaticItem): tac.Datum {
    switch (value.kind) {
      case "number":
        return { ...value, offset, type: storedAs(type) };
      case "bytes":
        return { ...value, offset };
      case "address": {
        const global = this.nameOf(value.symbol, value.name);
        return { offset, kind: "address", global, addend: value.addend };
      }
      case "string":
        return { offset, kind: "address", global: this.literal(value.bytes), addend: value.addend };
    }
  }
}
