// Functions: what happens on entry, on return and at a call.

import type { FunctionType, typed } from "@dragonet/language";
import type * as tac from "@dragonet/tac";
import { type Context, createContext, emit, newTemporary, type Unit } from "./context.ts";
import { lowerValue } from "./expressions.ts";
import type { Expression } from "./nodes.ts";
import { declareSlot, store } from "./places.ts";
import { NO_VALUE, resultType, valueType } from "./representation.ts";
import { lowerStatement } from "./statements.ts";
import { lowerStructCall, lowerStructParameter, lowerStructReturn } from "./struct-values.ts";

export type Callee = (tac.Instruction & { op: "call" })["callee"];

export function lowerFunction(unit: Unit, definition: typed.FunctionDefinition): tac.Procedure {
  const context = createContext(unit, definition);
  const returns = resultType(definition.type.returns);
  const parameters: tac.TypedTemporary[] = [];
  if (definition.type.returns.kind === "record") {
    context.resultPointer = newTemporary(context);
    parameters.push({ type: "i32", name: context.resultPointer });
  }
  for (const variable of definition.parameters) {
    const lower = variable.type.kind === "record" ? lowerStructParameter : lowerParameter;
    parameters.push(lower(context, variable));
  }
  lowerBody(context, definition.body, returns);
  return {
    name: definition.name,
    parameters,
    returns,
    frameSize: context.frameSize,
    slots: [...context.slots.values(), ...context.resultSlots],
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
  if (value?.type.kind === "record") {
    lowerStructReturn(context, value);
    return;
  }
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
  const callee = lowerCallee(context, call.callee);
  if (call.type.kind === "record") return lowerStructCall(context, callee, call);
  // #region task lowerCall
  // Lower every argument to an operand, and then hand them all to `emitCall`. Unless the call's
  // type is `void`, its result needs a new temporary.
  const values = call.arguments.map((argument) => ({
    type: valueType(argument.type),
    value: lowerValue(context, argument),
  }));
  const type = resultType(call.type);
  const result = type === null ? null : { type, name: newTemporary(context) };
  emitCall(context, result, callee, values);
  return result === null ? NO_VALUE : result.name;
  // #endregion
}

function lowerCallee(context: Context, callee: typed.Expression): Callee {
  if (callee.kind === "function") return { kind: "function", name: callee.name };
  // #region extension function-pointers
  // Anything else is `*p`, whose value is the function's address.
  return { kind: "pointer", pointer: lowerValue(context, callee) };
  // #endregion
}

/**
 * Emits a call that agrees with the callee's definition, as the verifier demands. C demands less:
 * after `int f();`, a call with the wrong arguments is valid for as long as it is never run.
 */
export function emitCall(
  context: Context,
  result: tac.TypedTemporary | null,
  callee: Callee,
  values: tac.Argument[],
): void {
  const definition = callee.kind === "function" && context.unit.definitions.get(callee.name);
  const fits = !definition || resultType(definition.returns) === result?.type;
  emit(context, {
    op: "call",
    result: fits ? result : null,
    callee,
    arguments: definition ? fitArguments(definition, values) : values,
  });
  if (result && !fits) {
    emit(context, { op: "move", type: result.type, result: result.name, value: 0 });
  }
}

/** Drops the arguments that are spare, and puts 0 for any that is missing or of the wrong type. */
function fitArguments(definition: FunctionType, values: tac.Argument[]): tac.Argument[] {
  const types = (definition.parameters ?? []).map(valueType);
  if (definition.returns.kind === "record") types.unshift("i32");
  const fixed = types.map((type, index) =>
    values[index]?.type === type ? values[index] : { type, value: 0 },
  );
  return definition.variadic ? fixed.concat(values.slice(fixed.length)) : fixed;
}
