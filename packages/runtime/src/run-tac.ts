// Verifies and runs three-address code that calls the library.
//
// The library calls itself only by private names. A function is added under its public name as
// well when the program uses that name without defining it.

import { type FunctionType, LIBRARY, required, type Type } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import {
  type InterpretOptions,
  interpret,
  type Native,
  type Signature,
  verify,
} from "@dragonet/tac/internal";
import { parseProgram } from "@dragonet/tac/text";
import { IR } from "../generated/ir.ts";
import { NATIVES, type NativePiece, privateName } from "./natives.ts";
import { isLibraryFunction, type Piece, reachable } from "./pieces.ts";
import { renameProgram, undefinedNames } from "./rename.ts";

export type RunTacOptions = Omit<InterpretOptions, "natives">;

export function verifyTac(program: tac.Program): tac.Problem[] {
  return verify(program, SIGNATURES);
}

const SIGNATURES = new Map(
  LIBRARY.flatMap((entry): [string, Signature][] =>
    entry.kind === "function" ? [[entry.name, signatureOf(entry.type)]] : [],
  ),
);

function signatureOf({ parameters, returns, variadic }: FunctionType): Signature {
  // The library has no `float` in its signatures.
  const valueType = ({ kind }: Type): tac.ValueType => (kind === "floating" ? "f64" : "i32");
  return {
    parameters: (parameters ?? []).map(valueType),
    returns: returns.kind === "void" ? null : valueType(returns),
    variadic,
  };
}

/** The program must have passed `verifyTac`. */
export function runTac(program: tac.Program, options: RunTacOptions): tac.Outcome {
  const wanted = new Set([...undefinedNames(program)].filter(isLibraryFunction));
  const globals = [...program.globals];
  const natives = new Map<string, Native>();
  for (const piece of reachable(PIECES, wanted)) {
    for (const name of [privateName(piece.name), ...(wanted.has(piece.name) ? [piece.name] : [])]) {
      const definition = definitionOf(piece, name);
      if ("kind" in definition) natives.set(name, definition);
      else globals.push(definition);
    }
  }
  return interpret({ globals, functions: program.functions }, { ...options, natives });
}

const PIECES = [...NATIVES, ...IR];

/** Kept from run to run, because the interpreter knows a translated function by its `Native`. */
const definitions = new Map<string, Native | tac.Global>();

function definitionOf(piece: Piece | NativePiece, name: string): Native | tac.Global {
  const definition = definitions.get(name) ?? define(piece, name);
  definitions.set(name, definition);
  return definition;
}

/** A function is not even parsed until it is called, so what a program never reaches is free. */
function define(piece: Piece | NativePiece, name: string): Native | tac.Global {
  if ("native" in piece) return piece.native;
  const parse = (): tac.Program =>
    renameProgram(required(parseProgram(piece.text).program, name), privateName);
  if (piece.text.startsWith("global")) return required(parse().globals[0], name);
  return { kind: "code", load: () => ({ ...required(parse().functions[0], name), name }) };
}
