// Functions: what happens on entry, on return and at a call.

import { needsExtension, type typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, createContext, emit, newTemporary, type Unit } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import type { Expression } from "./nodes.ts";
import { declareSlot, store } from "./places.ts";
import { NO_VALUE, resultType, valueType } from "./representation.ts";
import { lowerStatement } from "./statements.ts";

export function lowerFunction(unit: Unit, definition: typed.FunctionDefinition): tac.Procedure {
  const context = createContext(unit, definition);
  const returns = resultType(definition.type.returns);
  const parameters = definition.parameters.map((variable) => lowerParameter(context, variable));
  lowerBody(context, definition.body, returns);
  return {
    name: definition.name,
    parameters,
    returns,
    frameSize: context.frame.size,
    slots: [...context.slots.values()],
    body: context.body,
  };
}

function lowerBody(context: Context, body: typed.Block, returns: tac.ValueType | null): void {
  // #region task lowerBody
  // Lower the block. Control may reach its closing brace but must not run off the end of the
  // code, so finish with a return. C asks for 0 from `main`; from others any value will do.
  lowerStatement(context, body);
  if (context.body.at(-1)?.op === "return") return;
  context.line = body.close.line;
  emit(context, { op: "return", value: returns === null ? null : 0 });
  // #endregion
}

export function lowerReturn(context: Context, value: typed.Expression | null): void {
  // #region task lowerReturn
  // The type checker has already converted the value, if there is one, to the function's type.
  emit(context, { op: "return", value: value === null ? null : lowerValue(context, value) });
  // #endregion
}

function lowerParameter(context: Context, variable: typed.Variable): tac.TypedTemporary {
  // #region task lowerParameter
  // An argument arrives in a temporary, but a parameter is a variable like any other: the program
  // may take its address. Give it a slot, and store the argument there.
  const name = newTemporary(context);
  store(context, declareSlot(context, variable), variable.type, name);
  return { type: valueType(variable.type), name };
  // #endregion
}

export function lowerCall(context: Context, call: Expression<"call">): tac.Operand {
  if (call.callee.kind !== "function") throw needsExtension("function-pointers");
  const { name } = call.callee;
  // #region task lowerCall
  // Lower every argument to an operand, and then hand them all to `emitCall`. Unless the call's
  // type is `void`, its result needs a new temporary.
  const values = call.arguments.map((argument) => ({
    type: valueType(argument.type),
    value: lowerValue(context, argument),
  }));
  const type = resultType(call.type);
  const result = type === null ? null : { type, name: newTemporary(context) };
  emitCall(context, result, name, values);
  return result === null ? NO_VALUE : result.name;
  // #endregion
}

/**
 * Emits a call that agrees with the callee's definition, as the verifier demands. C demands less:
 * after `int f();`, a call with the wrong arguments is valid for as long as it is never run.
 */
function emitCall(
  context: Context,
  result: tac.TypedTemporary | null,
  name: string,
  values: tac.Argument[],
): void {
  const definition = context.unit.definitions.get(name);
  const fixed = (definition?.parameters ?? []).map(
    (type, index) => values[index] ?? { type: valueType(type), value: 0 },
  );
  const extra = (definition?.variadic ?? true) ? values.slice(fixed.length) : [];
  const isVoid = definition?.returns.kind === "void";
  emit(context, {
    op: "call",
    result: isVoid ? null : result,
    callee: { kind: "function", name },
    arguments: fixed.concat(extra),
  });
  if (isVoid && result) {
    emit(context, { op: "move", type: result.type, result: result.name, value: 0 });
  }
}
