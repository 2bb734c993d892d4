// Definitions of functions. One calls only those that are finished, and itself with a counter
// that goes down, so every call returns.

import { required } from "@dragonet/language";
import { callAgain, numberFrom, passed } from "./calls.ts";
import { openCell } from "./cells.ts";
import { declareObject, declareWith, inMemory } from "./declarations.ts";
import { Effects } from "./effects.ts";
import { expression } from "./expressions.ts";
import { show, showLocals } from "./output.ts";
import { isScalar, read, readablePlaces } from "./places.ts";
import { between, hull, type Range } from "./ranges.ts";
import {
  type Callee,
  fileScope,
  fullExpression,
  has,
  innerScope,
  Names,
  type Passed,
  pickRecent,
  type Scope,
  sometimes,
  type Variable,
} from "./scope.ts";
import { statements } from "./statements.ts";
import { braced } from "./text.ts";
import { declare, INT, type Type } from "./types.ts";
import { binary, fit, type Value } from "./values.ts";

interface Request {
  parameters: Passed[];
  result: Type | null;
  /** The effects that its own must not clash with. */
  beside: Effects;
  repeats: number;
  /** For a recursive function, the range of an extra first parameter that counts down. */
  levels: Range | null;
}

export function functionScope(outer: Scope, beside: Effects, repeats: number): Scope {
  const nesting = outer.depth === 0 ? 0 : outer.routine.nesting + 1;
  const routine = { names: new Names(), nesting, beside, done: new Effects(), leave: null };
  return innerScope(fileScope(outer.unit), { routine, repeats });
}

export function defineFunction(outer: Scope, request: Request): Callee {
  const { parameters, levels, beside } = request;
  const scope = functionScope(outer, beside, request.repeats);
  const name = outer.unit.names.next("f");
  const variables = parameters.map((parameter) => parameterVariable(scope, parameter));
  const counter = levels && parameterVariable(scope, { type: INT, range: levels }, "n");
  const all = counter ? [{ ...counter, writable: false }, ...variables] : variables;
  scope.variables.push(...all);

  const result = request.result && passed(scope, request.result);
  const self = { name, parameters, result, effects: beside.remaining(), calls: 0 };
  const returned: Range[] = [];
  const leave = (from: Scope, value?: Value): string => {
    if (result?.type.kind !== "scalar") return "return;";
    const made = value ?? fullExpression(from, () => expression(from));
    // The calls of itself have already counted on the range of a recursive function's result.
    const { text, range } = fit(made, result.type, levels && result.range);
    returned.push(range);
    return `return ${text};`;
  };
  const isRecord = result !== null && result.type.kind !== "scalar";
  scope.routine.leave = isRecord ? null : leave;

  const body = show(scope, all);
  if (counter) body.push(...recurse(scope, self, counter));
  body.push(...statements(scope, 0, counter ? 1 : 2));
  body.push(
    ...showLocals(
      scope,
      all.filter(({ cell }) => cell),
    ),
  );
  if (isRecord) body.push(...returnRecord(scope, result.type));
  else if (result) body.push(leave(scope, finalValue(scope)));
  emit(scope, name, request.result, all, body);
  return {
    name,
    parameters: levels
      ? [{ type: INT, range: levels, isCounter: true }, ...parameters]
      : parameters,
    result: result && (isRecord ? result : { ...result, range: returned.reduce(hull) }),
    effects: scope.routine.done.visible(),
    calls: 0,
  };
}

function parameterVariable(scope: Scope, { type, range }: Passed, words = "a b c d e"): Variable {
  const name = scope.routine.names.next(words);
  const variable = inMemory(name, type, scope.depth);
  if (type.kind === "pointer") return { ...variable, region: Symbol(name) };
  if (type.kind !== "scalar") return variable;
  return { ...variable, region: Symbol(name), cell: openCell(range) };
}

function recurse(scope: Scope, self: Callee, counter: Variable): string[] {
  const { leave, names } = scope.routine;
  const stop = leave ? [leave(innerScope(scope))] : returnRecord(innerScope(scope), resultOf(self));
  const lines = braced(`if (${counter.name} == 0)`, stop);
  const cell = required(counter.cell, "counter");
  cell.range = between(1, cell.range.max);
  const callee = { ...self, calls: 2 * scope.repeats, countdown: `${counter.name} - 1` };
  const again = (): string[] => {
    const before = statements(scope, 0, 1);
    const call = fullExpression(scope, () => callAgain(scope, callee, 1));
    const value = call && numberFrom(call);
    const type = self.result?.type;
    if (!value || type?.kind !== "scalar") return [...before, ...(call ? [`${call.text};`] : [])];
    return [...before, ...declareWith(scope, type, names.next("first second"), value)];
  };
  return [...lines, ...scope.unit.random.many(1, 2, again, 0).flat()];
}

function resultOf({ result }: Callee): Type {
  return required(result, "result").type;
}

/** It draws on the latest variable, which may not have been printed. */
function finalValue(scope: Scope): Value {
  return fullExpression(scope, () => {
    const own = readablePlaces(scope).filter(({ variable }) => variable.depth > 0);
    const latest = pickRecent(scope, own.filter(isScalar).slice(-2));
    if (!latest || !has(scope, "arithmetic")) return expression(scope);
    const left = read(scope, latest);
    if (!scope.unit.random.chance(0.8)) return left;
    return binary(left, scope.unit.random.pick(["+", "-"] as const), expression(scope, 1));
  });
}

function returnRecord(scope: Scope, type: Type): string[] {
  const lines = declareObject(scope, type);
  return [...lines, `return ${required(scope.variables.at(-1), "record").name};`];
}

function emit(
  scope: Scope,
  name: string,
  result: Type | null,
  parameters: Variable[],
  body: string[],
): void {
  const list = parameters.map((item) => declare(item.type, item.name)).join(", ") || "void";
  const heading = result ? declare(result, `${name}(${list})`) : `void ${name}(${list})`;
  const isStatic = sometimes(scope, "storage", 0.2);
  const isInline = isStatic && sometimes(scope, "c99", 0.4);
  const words = `${isStatic ? "static " : ""}${isInline ? "inline " : ""}`;
  scope.unit.functions.push(braced(words + heading, body));
}
