// Parses the text form. Each line holds one thing, so after an error the parser simply goes on to
// the next line.

import type { Datum, Global, Procedure, Program, Slot, TypedTemporary } from "../ir.ts";
import type { Location } from "../location.ts";
import { MEMORY_TYPES, VALUE_TYPES } from "../shape.ts";
import { Cursor, Mismatch } from "./cursor.ts";
import {
  LABEL,
  parseExtent,
  parseInstruction,
  parseList,
  parseOffset,
  parseTemporary,
  parseType,
} from "./instructions.ts";

const MAX_ERRORS = 100;

export interface TextError {
  code: "tac-syntax";
  message: string;
  line: number;
  column: number;
}

export interface ParsedProgram {
  /** Null if there is any error. */
  program: Program | null;
  errors: TextError[];
  /** The line of the text that a problem or a fault refers to. Null if it is elsewhere. */
  lineOf(location: Location & { global?: string | null }): number | null;
}

interface FunctionLines {
  heading: number;
  body: number[];
}

/** The braces that the parser is inside. Those of a heading that had an error are skipped. */
type Block =
  | { kind: "global"; global: Global }
  | { kind: "function"; procedure: Procedure; lines: FunctionLines; sourceLine: number | null }
  | { kind: "skipped" };

interface State {
  program: Program;
  errors: TextError[];
  block: Block | null;
  /** The line being parsed, and the one that opened `block`. */
  line: number;
  blockLine: number;
  globalLines: Map<string, number>;
  functionLines: Map<string, FunctionLines>;
}

export function parseProgram(text: string): ParsedProgram {
  const state: State = {
    program: { globals: [], functions: [] },
    errors: [],
    block: null,
    line: 0,
    blockLine: 0,
    globalLines: new Map(),
    functionLines: new Map(),
  };
  for (const line of text.split(/\r\n|\r|\n/)) {
    state.line += 1;
    try {
      parseLine(state, new Cursor(line));
    } catch (error) {
      if (!(error instanceof Mismatch)) throw error;
      report(state, error.message, state.line, error.column);
    }
  }
  abandonBlock(state);
  return {
    program: state.errors.length === 0 ? state.program : null,
    errors: state.errors,
    lineOf: (location) => {
      if (location.global) return state.globalLines.get(location.global) ?? null;
      const lines = state.functionLines.get(location.function ?? "");
      return lines?.body[location.instruction ?? -1] ?? lines?.heading ?? null;
    },
  };
}

function report(state: State, message: string, line: number, column: number): void {
  if (state.errors.length < MAX_ERRORS) {
    state.errors.push({ code: "tac-syntax", message, line, column });
  }
}

function abandonBlock(state: State): void {
  if (state.block && state.block.kind !== "skipped") {
    report(state, `this ${state.block.kind} has no closing '}'`, state.blockLine, 1);
  }
  state.block = null;
}

function parseLine(state: State, cursor: Cursor): void {
  if (cursor.atEnd()) return;
  const heading = cursor.sees(LABEL) ? null : cursor.acceptOneOf(["global", "function"]);
  if (heading) {
    abandonBlock(state);
    state.block = { kind: "skipped" };
    state.blockLine = state.line;
    state.block = heading === "global" ? parseGlobal(state, cursor) : parseFunction(state, cursor);
  } else if (state.block === null) {
    state.block = { kind: "skipped" };
    cursor.fail("'global' or 'function'");
  } else if (cursor.accept("}")) {
    state.block = null;
  } else if (state.block.kind === "global") {
    state.block.global.data.push(parseDatum(cursor));
  } else if (state.block.kind === "function") {
    parseBodyLine(state.block, state.line, cursor);
  } else {
    return;
  }
  cursor.expectEnd();
}

// global NAME size N align N ["{"]
function parseGlobal(state: State, cursor: Cursor): Block | null {
  const global: Global = { name: cursor.word("a name"), ...parseExtent(cursor), data: [] };
  state.program.globals.push(global);
  state.globalLines.set(global.name, state.line);
  return cursor.accept("{") ? { kind: "global", global } : null;
}

// N: (type N | "bytes" | &[@NAME + N])
function parseDatum(cursor: Cursor): Datum {
  const offset = cursor.number();
  cursor.expect(":");
  const bytes = cursor.acceptString();
  if (bytes !== null) return { offset, kind: "bytes", bytes };
  if (cursor.accept("&")) {
    cursor.expect("[");
    cursor.expect("@");
    return { offset, kind: "address", global: cursor.word("a name"), addend: parseOffset(cursor) };
  }
  const type = cursor.acceptOneOf(MEMORY_TYPES) ?? cursor.fail("a type, a string or '&'");
  return { offset, kind: "number", type, value: cursor.number() };
}

// function NAME ( [type] temporary, ... ) : (type | void) [frame N] "{"
function parseFunction(state: State, cursor: Cursor): Block {
  const name = cursor.word("a name");
  const parameters = parseList(cursor, () => parseParameter(cursor));
  cursor.expect(":");
  const returns = cursor.accept("void")
    ? null
    : (cursor.acceptOneOf(VALUE_TYPES) ?? cursor.fail("'i32', 'f32', 'f64' or 'void'"));
  const frameSize = cursor.accept("frame") ? cursor.number() : 0;
  cursor.expect("{");
  const procedure: Procedure = { name, parameters, returns, frameSize, slots: [], body: [] };
  const lines: FunctionLines = { heading: state.line, body: [] };
  state.program.functions.push(procedure);
  state.functionLines.set(name, lines);
  return { kind: "function", procedure, lines, sourceLine: null };
}

function parseParameter(cursor: Cursor): TypedTemporary {
  return { type: parseType(cursor), name: parseTemporary(cursor, "a parameter") };
}

function parseBodyLine(block: Block & { kind: "function" }, line: number, cursor: Cursor): void {
  const directive = cursor.sees(LABEL) ? null : cursor.acceptOneOf(["slot", "line"]);
  if (directive === "slot") {
    block.procedure.slots.push(parseSlot(cursor));
  } else if (directive === "line") {
    block.sourceLine = cursor.accept("none") ? null : cursor.number();
  } else {
    const instruction = parseInstruction(cursor);
    if (block.sourceLine !== null) instruction.line = block.sourceLine;
    block.procedure.body.push(instruction);
    block.lines.body.push(line);
  }
}

// slot $NAME size N align N at N
function parseSlot(cursor: Cursor): Slot {
  cursor.expect("$");
  return { name: cursor.word("a name"), ...parseExtent(cursor), offset: cursor.property("at") };
}
