// Verifies and runs three-address code that calls the library.
//
// The library calls itself only by private names. A function is added under its public name as
// well when the program uses that name without defining it.

import { LIBRARY, required } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import {
  type InterpretOptions,
  interpret,
  type Native,
  type Outcome,
} from "@dragonet/tac/interpret";
import { parseProgram } from "@dragonet/tac/text";
import { type Problem, type Signature, verify } from "@dragonet/tac/verify";
import { IR } from "../generated/ir.ts";
import { NATIVES, privateName } from "./natives.ts";
import { isLibraryFunction, type Piece, reachable } from "./pieces.ts";
import { renameProgram, undefinedNames } from "./rename.ts";

export type RunTacOptions = Omit<InterpretOptions, "natives">;

export function verifyTac(program: tac.Program): Problem[] {
  const signatures = new Map<string, Signature>();
  for (const { kind, name, type } of LIBRARY) {
    if (kind !== "function") continue;
    signatures.set(name, {
      parameters: (type.parameters ?? []).map(() => "i32"),
      returns: type.returns.kind === "void" ? null : "i32",
      variadic: type.variadic,
    });
  }
  return verify(program, signatures);
}

/** The program must have passed `verifyTac`. */
export function runTac(program: tac.Program, options: RunTacOptions): Outcome {
  const wanted = new Set([...undefinedNames(program)].filter(isLibraryFunction));
  const linked: tac.Program = { globals: [...program.globals], functions: [...program.functions] };
  const natives = new Map<string, Native>();
  for (const piece of reachable([...NATIVES, ...IR], wanted)) {
    const names = [privateName(piece.name), ...(wanted.has(piece.name) ? [piece.name] : [])];
    for (const name of names) {
      if ("native" in piece) natives.set(name, piece.native);
      else add(linked, programOf(piece), name);
    }
  }
  return interpret(linked, { ...options, natives });
}

function add(linked: tac.Program, { globals, functions }: tac.Program, name: string): void {
  for (const global of globals) linked.globals.push({ ...global, name });
  for (const procedure of functions) linked.functions.push({ ...procedure, name });
}

/** Each piece is parsed once, when a program first needs it. */
const programs = new Map<Piece, tac.Program>();

function programOf(piece: Piece): tac.Program {
  const program =
    programs.get(piece) ??
    renameProgram(required(parseProgram(piece.text).program, piece.name), privateName);
  programs.set(piece, program);
  return program;
}
