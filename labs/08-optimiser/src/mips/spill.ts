// Puts real registers in place of virtual ones. A spilled value lives in the frame, and passes
// through a scratch register at each use. A spilled constant is simply loaded again.

import { alignUp, required } from "@dragonet/language";
import * as tac from "@dragonet/tac";
import { item } from "../procedures.ts";
import {
  FLOATING,
  INTEGER,
  type Instruction,
  isVirtual,
  MIPS,
  mapRegisters,
  type Place,
  type Register,
} from "./code.ts";
import type { Selection } from "./select.ts";
import { formatOf } from "./selector.ts";

export interface Allocated {
  code: Instruction[];
  spillBytes: number;
}

/** The virtual registers that only ever hold one constant, with the instruction that loads it. */
export function findRepeatable(code: Instruction[]): Map<Register, Instruction> {
  const repeatable = new Map<Register, Instruction>();
  const seen = new Set<Register>();
  for (const instruction of code) {
    if (!("result" in instruction) || !isVirtual(instruction.result)) continue;
    const { mnemonic, result } = instruction;
    const isConstant =
      mnemonic === "li" || (mnemonic === "la" && !MIPS.reads(instruction).some(isVirtual));
    if (isConstant && !seen.has(result)) repeatable.set(result, instruction);
    else repeatable.delete(result);
    seen.add(result);
  }
  return repeatable;
}

export function applyAllocation(
  { code, types }: Selection,
  homes: Map<Register, Register>,
  repeatable: Map<Register, Instruction>,
): Allocated {
  const area = new SpillArea(types, repeatable);
  const homeOf = (name: Register): Register | undefined =>
    isVirtual(name) ? homes.get(name) : name;
  const allocated = code.flatMap((instruction): Instruction[] => {
    const result = "result" in instruction ? instruction.result : null;
    const spillsResult = result !== null && !homeOf(result);
    if (spillsResult && repeatable.has(result)) return [];
    const source = MIPS.copied(instruction);
    if (result !== null && source !== null) {
      // A copy to or from the frame needs no scratch register.
      const [to, from] = [homeOf(result), homeOf(source)];
      if (to && !from) return [area.load(source, to)];
      if (from && !to) return [area.store(result, from)];
    }
    const loaded = [...new Set(MIPS.reads(instruction))].filter((name) => !homeOf(name));
    const read = (name: Register): Register =>
      homeOf(name) ?? area.scratch(name, loaded.indexOf(name));
    const written = (name: Register): Register => homeOf(name) ?? area.scratch(name, 0);
    return [
      ...loaded.map((name) => area.load(name, read(name))),
      mapRegisters(instruction, read, written),
      ...(spillsResult ? [area.store(result, written(result))] : []),
    ];
  });
  return { code: allocated, spillBytes: area.size };
}

class SpillArea {
  size = 0;
  private readonly offsets = new Map<Register, number>();

  constructor(
    private readonly types: Map<Register, tac.ValueType>,
    private readonly repeatable: Map<Register, Instruction>,
  ) {}

  scratch(name: Register, index: number): Register {
    return item((this.typeOf(name) === "i32" ? INTEGER : FLOATING).scratch, index);
  }

  load(name: Register, result: Register): Instruction {
    const constant = this.repeatable.get(name);
    if (constant && "result" in constant) return { ...constant, result, line: undefined };
    const type = this.typeOf(name);
    const mnemonic = type === "i32" ? "lw" : `l.${formatOf(type)}`;
    return { op: "load", mnemonic, result, place: this.placeOf(name) };
  }

  store(name: Register, value: Register): Instruction {
    const type = this.typeOf(name);
    const mnemonic = type === "i32" ? "sw" : `s.${formatOf(type)}`;
    return { op: "store", mnemonic, value, place: this.placeOf(name) };
  }

  private typeOf(name: Register): tac.ValueType {
    return required(this.types.get(name), `type of ${name}`);
  }

  private placeOf(name: Register): Place {
    let offset = this.offsets.get(name);
    if (offset === undefined) {
      const size = tac.SIZES[this.typeOf(name)];
      offset = alignUp(this.size, size);
      this.offsets.set(name, offset);
      this.size = offset + size;
    }
    return { base: "$sp", area: "spills", offset };
  }
}
