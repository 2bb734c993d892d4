// Which stores and calls can change what a load reads.
//
// Memory is divided into regions, whose names no temporary can have. A pass treats a region as one
// more variable: a load reads some regions, and a store or a call writes some. An object escapes
// if its address is taken, and only then can a pointer reach it.

import * as tac from "@dragonet/tac";
import { reads, writes } from "../instructions.ts";
import { findTargets, regionOf } from "./targets.ts";

/** Written by whatever may store through a pointer to who knows where. */
const THROUGH_POINTERS = "*pointers";
/** Written by a store to an escaped object that is known. */
const ESCAPED_BY_NAME = "*escaped";
/** Written by a call to one of the program's functions, which may store to any global. */
const BY_CALLS = "*calls";

/** What is known of the whole program. */
interface Survey {
  /** Slots of different functions that share a name escape together, which errs on the safe side. */
  escaped: Set<string>;
  functions: Set<string>;
  globals: Map<string, tac.Global>;
}

/** Surveys a program once, and returns what gives the `Memory` of each of its functions. */
export function surveyMemory({
  functions,
  globals,
}: tac.Program): (procedure: tac.Procedure) => Memory {
  const survey: Survey = {
    escaped: new Set(),
    functions: new Set(functions.map(({ name }) => name)),
    globals: new Map(globals.map((global) => [global.name, global])),
  };
  for (const datum of globals.flatMap(({ data }) => data)) {
    if (datum.kind === "address") survey.escaped.add(`@${datum.global}`);
  }
  for (const { body } of functions) {
    for (const instruction of body) {
      if (instruction.op !== "address" || instruction.address.kind === "pointer") continue;
      survey.escaped.add(regionOf(instruction.address));
    }
  }
  return (procedure) => new Memory(survey, findTargets(procedure));
}

export class Memory {
  constructor(
    private readonly survey: Survey,
    private readonly targets: Map<tac.Operand, string>,
  ) {}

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
        const library = callee.kind === "function" && !this.survey.functions.has(callee.name);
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
      const global = address.kind === "global" ? this.survey.globals.get(address.name) : undefined;
      const size = tac.SIZES[type];
      if (!global || global.alignment < size || address.offset % size !== 0) return false;
      return address.offset >= 0 && address.offset + size <= global.size;
    }
    if (instruction.op !== "binary" || instruction.type !== "i32") return true;
    const divides = ["div", "divu", "rem", "remu"].includes(instruction.operator);
    return !divides || (typeof instruction.right === "number" && instruction.right !== 0);
  }

  private regionsRead(address: tac.Address): string[] {
    const region = this.regionAt(address);
    if (region === undefined) return [THROUGH_POINTERS, ESCAPED_BY_NAME];
    if (this.survey.escaped.has(region)) return [region, THROUGH_POINTERS];
    return address.kind === "global" ? [region, BY_CALLS] : [region];
  }

  private regionsWritten(address: tac.Address): string[] {
    const region = this.regionAt(address);
    if (region === undefined) return [THROUGH_POINTERS];
    return this.survey.escaped.has(region) ? [region, ESCAPED_BY_NAME] : [region];
  }

  private regionAt(address: tac.Address): string | undefined {
    return address.kind === "pointer" ? this.targets.get(address.pointer) : regionOf(address);
  }
}
