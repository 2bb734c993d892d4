// A correct lowering that shares no code with the reference, and chooses otherwise wherever it may:
//
// - Operands, arguments and the entries of an initialiser are evaluated from right to left.
// - A condition is a value like any other, and is then compared with 0. Loops test at the bottom.
// - Every place is a pointer in a temporary, and every slot has bytes of its own.
// - Of lab 5's attributes it reads only `statics`, so nothing is folded.

import type { Attributes, typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { Builder } from "./builder.ts";
import { Data } from "./data.ts";
import { emitStatement } from "./statements.ts";
import { heldIn, resultIn } from "./types.ts";

/** What any function but `main` gives at its closing brace. */
const JUNK = 0xbad;

export function lower(program: typed.Program, { statics }: Attributes): tac.Program {
  const data = new Data(program, statics);
  const functions = program.functions.toReversed().map((each) => lowerFunction(data, each));
  return { globals: data.globals.toReversed(), functions };
}

function lowerFunction(data: Data, definition: typed.FunctionDefinition): tac.Procedure {
  const { name, type, body } = definition;
  const code = new Builder(data, resultIn(type.returns));
  const parameters = definition.parameters.map((variable) => receive(code, variable));
  if (type.returns.kind === "record") parameters.push({ type: "i32", name: code.result });
  emitStatement(code, body, { break: null, continue: null, cases: new Map() });
  if (code.returns) code.move(code.returns, code.result, name === "main" ? 0 : JUNK);
  return code.finish(name, parameters);
}

/** The caller has already copied a struct, so the copy serves as the parameter. */
function receive(code: Builder, { symbol, type }: typed.Variable): tac.TypedTemporary {
  const name = code.name();
  if (type.kind === "record") code.bind(symbol, name);
  else code.store(type, code.variable(symbol, type), name);
  return { type: heldIn(type), name };
}
