// What lowering remembers as it walks: a `Unit` for the program, and a `Context` for each function.
// There is nothing to write in this file.

import {
  type Attributes,
  type Bytes,
  type Frame,
  type FunctionType,
  LIBRARY,
  type Records,
  required,
  type SymbolId,
  type typed,
} from "@dragonet/language";
import type * as tac from "@dragonet/tac";

export interface Unit {
  records: Records;
  attributes: Attributes;
  /** The name of each global variable. */
  globalNames: Map<SymbolId, string>;
  /** The type that each function really has, whatever a declaration of it says. */
  definitions: Map<string, FunctionType>;
  /** The global made for each distinct string literal. */
  strings: Map<Bytes, tac.Global>;
}

/** Where the `break` and `continue` statements of one loop go. */
export interface LoopLabels {
  break: string;
  continue: string;
}

/** Extension `switch`: where each value of the subject goes. */
export interface SwitchLabels {
  cases: { value: number; label: string }[];
  default: string;
}

export interface Context {
  unit: Unit;
  frame: Frame;
  slots: Map<SymbolId, tac.Slot>;
  loops: Map<typed.NodeId, LoopLabels>;
  switches: Map<typed.NodeId, SwitchLabels>;
  /** Extension `struct-values`: the parameter that says where this function's result goes. */
  resultPointer: tac.Temporary | null;
  /** Likewise: the slots that receive the results of calls, and the frame's size with them. */
  resultSlots: tac.Slot[];
  frameSize: number;
  body: tac.Instruction[];
  /** The line of C that is being lowered. */
  line: number;
  temporaryCount: number;
  labelCount: number;
  /** How many slots have been named after each C name. */
  slotCounts: Map<string, number>;
}

export function createUnit(program: typed.Program, attributes: Attributes): Unit {
  const definitions = new Map<string, FunctionType>();
  for (const entry of LIBRARY) {
    if (entry.kind === "function") definitions.set(entry.name, entry.type);
  }
  for (const { name, type, parameters } of program.functions) {
    // The type of `int f() { ... }` lists no parameters, but the definition settles them.
    definitions.set(name, { ...type, parameters: parameters.map((parameter) => parameter.type) });
  }
  return {
    records: program.records,
    attributes,
    globalNames: new Map(program.globals.map((global) => [global.symbol, uniqueName(global)])),
    definitions,
    strings: new Map(),
  };
}

/** Any number of `static` locals may share a C name, and a compound literal has none. */
function uniqueName({ name, symbol, unlinked }: typed.Variable): string {
  return unlinked ? `${name || "literal"}.static.${symbol}` : name;
}

export function createContext(unit: Unit, definition: typed.FunctionDefinition): Context {
  const frame = required(unit.attributes.frames[definition.symbol], `frame of ${definition.name}`);
  return {
    unit,
    frame,
    slots: new Map(),
    loops: new Map(),
    switches: new Map(),
    resultPointer: null,
    resultSlots: [],
    frameSize: frame.size,
    body: [],
    line: definition.span.line,
    temporaryCount: 0,
    labelCount: 0,
    slotCounts: new Map(),
  };
}

/** Appends an instruction, and marks it with the current line. */
export function emit(context: Context, instruction: tac.Instruction): void {
  instruction.line = context.line;
  context.body.push(instruction);
}

export function emitLabel(context: Context, label: string): void {
  emit(context, { op: "label", label });
}

export function emitJump(context: Context, label: string): void {
  emit(context, { op: "jump", label });
}

/** `t1`, `t2`, ... */
export function newTemporary(context: Context): tac.Temporary {
  context.temporaryCount += 1;
  return `t${context.temporaryCount}`;
}

/** `else.1`, `end.2`, ... The purpose is only for the reader. */
export function newLabel(context: Context, purpose: string): string {
  context.labelCount += 1;
  return `${purpose}.${context.labelCount}`;
}

/** `x` for a function's first variable of that name, then `x.2`, `x.3`, ... */
export function newSlotName(context: Context, name: string): string {
  const count = (context.slotCounts.get(name) ?? 0) + 1;
  context.slotCounts.set(name, count);
  return count === 1 ? name : `${name}.${count}`;
}
