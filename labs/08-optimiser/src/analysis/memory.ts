// Which stores and calls can change what a load reads.
//
// Memory is divided into regions, whose names no temporary can have. A pass treats a region as one
// more variable: a load reads some regions, and a store or a call writes some. An object escapes
// if its address is taken, and only then can a pointer reach it.

import * as tac from "@dragonet/tac";
import { reads, writes } from "../instructions.ts";

/** Written by whatever may store through a pointer. */
const THROUGH_POINTERS = "*pointers";
/** Written by a store that names an escaped object. */
const ESCAPED_BY_NAME = "*escaped";
/** Written by a call to one of the program's functions, which may store to any global. */
const BY_CALLS = "*calls";

export class Memory {
  private readonly escaped = new Set<string>();
  private readonly functions: Set<string>;
  private readonly globals: Map<string, tac.Global>;

  /** Slots of different functions that share a name escape together, which errs on the safe side. */
  constructor({ functions, globals }: tac.Program) {
    this.functions = new Set(functions.map(({ name }) => name));
    this.globals = new Map(globals.map((global) => [global.name, global]));
    for (const datum of globals.flatMap(({ data }) => data)) {
      if (datum.kind === "address") this.escaped.add(`@${datum.global}`);
    }
    for (const { body } of functions) {
      for (const instruction of body) {
        if (instruction.op !== "address" || instruction.address.kind === "pointer") continue;
        this.escaped.add(regionOf(instruction.address));
      }
    }
  }

  /** The temporaries and regions that an assignment's result depends on. */
  readonly reads = (instruction: tac.Instruction): string[] =>
    instruction.op === "load"
      ? [...reads(instruction), ...this.regionsRead(instruction.address)]
      : reads(instruction);

  /** The temporaries and regions that an instruction may change. */
  readonly writes = (instruction: tac.Instruction): string[] => {
    switch (instruction.op) {
      case "store":
      case "clear":
        return this.regionsWritten(instruction.address);
      case "copy":
        return this.regionsWritten(instruction.to);
      case "call": {
        const { callee } = instruction;
        const library = callee.kind === "function" && !this.functions.has(callee.name);
        return [...writes(instruction), THROUGH_POINTERS, ...(library ? [] : [BY_CALLS])];
      }
      default:
        return writes(instruction);
    }
  };

  /** Whether an assignment is harmless even where the program would not have run it. */
  isSafeAnywhere(instruction: tac.Instruction): boolean {
    if (instruction.op === "load") {
      const { address, type } = instruction;
      const global = address.kind === "global" ? this.globals.get(address.name) : undefined;
      const size = tac.SIZES[type];
      if (!global || global.alignment < size || address.offset % size !== 0) return false;
      return address.offset >= 0 && address.offset + size <= global.size;
    }
    if (instruction.op !== "binary" || instruction.type !== "i32") return true;
    const divides = ["div", "divu", "rem", "remu"].includes(instruction.operator);
    return !divides || (typeof instruction.right === "number" && instruction.right !== 0);
  }

  private regionsRead(address: tac.Address): string[] {
    if (address.kind === "pointer") return [THROUGH_POINTERS, ESCAPED_BY_NAME];
    const region = regionOf(address);
    if (this.escaped.has(region)) return [region, THROUGH_POINTERS];
    return address.kind === "global" ? [region, BY_CALLS] : [region];
  }

  private regionsWritten(address: tac.Address): string[] {
    if (address.kind === "pointer") return [THROUGH_POINTERS];
    const region = regionOf(address);
    return this.escaped.has(region) ? [region, ESCAPED_BY_NAME] : [region];
  }
}

export function regionOf({ kind, name }: Extract<tac.Address, { name: string }>): string {
  return `${kind === "slot" ? "$" : "@"}${name}`;
}
