// Calls. A function is written when a call first needs it, so it can be told its arguments, how
// often it will run, and which effects would clash with the expression round the call.

import { scalarType, structType } from "./choose-type.ts";
import { bounded, condition, expression } from "./expressions.ts";
import { defineFunction } from "./functions.ts";
import { recordValue } from "./initialisers.ts";
import { memoryCell, readablePlaces } from "./places.ts";
import { pointer, somePointerType } from "./pointers.ts";
import { between, hull } from "./ranges.ts";
import {
  type Callee,
  choose,
  fullExpression,
  MAX_REPEATS,
  type Passed,
  pickRecent,
  type Scope,
  sometimes,
} from "./scope.ts";
import { atom, type Code, LEVEL, operand } from "./text.ts";
import { declare, holdsPointer, INT, type Scalar, sameType, type Type } from "./types.ts";
import { fit, type Value } from "./values.ts";

/** How many functions may be in the writing at once. */
const MAX_NESTING = 2;
const MAX_RECURSION = 4;

interface Call extends Code {
  result: Passed | null;
}

/** A scalar may be anything that memory can hold, so that later calls seldom cut theirs down. */
export function passed(scope: Scope, type: Type): Passed {
  return { type, range: type.kind === "scalar" ? memoryCell(scope, type).range : INT.range };
}

export function numberFrom({ text, level, result }: Call): Value | null {
  if (result?.type.kind !== "scalar") return null;
  return { text, level, type: result.type.promoted, range: result.range };
}

export function callForValue(scope: Scope, height: number): Value | null {
  const suits = ({ result }: Callee): boolean => result?.type.kind === "scalar";
  const made = call(scope, height, suits, () => scalarType(scope));
  return made && numberFrom(made);
}

export function callForEffect(scope: Scope): Code | null {
  const result = (): Scalar | null => (scope.unit.random.chance(0.3) ? scalarType(scope) : null);
  return call(scope, 1, () => true, result);
}

export function callForRecord(scope: Scope, type: Type, height = 0): Code | null {
  const suits = ({ result }: Callee): boolean => result !== null && sameType(result.type, type);
  return call(scope, height, suits, () => type);
}

export function memberOfResult(scope: Scope, height: number): Value | null {
  const type = structType(scope, 0);
  const member = scope.unit.random.pick(type.members);
  if (holdsPointer(type) || member.type.kind !== "scalar") return null;
  const record = callForRecord(scope, type, height);
  const { range } = passed(scope, member.type);
  return record && { ...atom(`${record.text}.${member.name}`), type: member.type.promoted, range };
}

function call(
  scope: Scope,
  height: number,
  suits: (callee: Callee) => boolean,
  resultType: () => Type | null,
): Call | null {
  const usable = [...scope.unit.callees, ...scope.callees].filter(
    (callee) =>
      suits(callee) && callee.calls >= scope.repeats && scope.effects.allows(callee.effects),
  );
  const mayDefine = scope.routine.nesting < MAX_NESTING;
  const old = scope.unit.random.chance(0.7) || !mayDefine ? pickRecent(scope, usable) : null;
  if (old) return callAgain(scope, old, height);
  return mayDefine ? callNew(scope, resultType(), height) : null;
}

export function callAgain(scope: Scope, callee: Callee, height: number): Call | null {
  callee.calls -= scope.repeats;
  const texts = callee.countdown ? [callee.countdown] : [];
  for (const parameter of callee.parameters) {
    const code = argumentFor(scope, parameter, height);
    if (!code) return null;
    texts.push(code.text);
  }
  return finish(scope, callee, texts);
}

function argumentFor(scope: Scope, parameter: Passed, height: number): Code | null {
  const { type, range, isCounter } = parameter;
  if (type.kind === "pointer") return pointer(scope, type);
  if (type.kind !== "scalar") return recordValue(scope, type);
  return isCounter ? bounded(scope, range) : fit(expression(scope, height), type, range);
}

function callNew(scope: Scope, result: Type | null, height: number): Call {
  const { random } = scope.unit;
  const beside = scope.effects.visible();
  const calls = scope.repeats * (scope.repeats * 2 <= MAX_REPEATS ? 2 : 1);
  // Each level of a recursion makes up to two calls.
  const activations = calls * 2 ** (MAX_RECURSION + 1);
  const isRecursive = activations <= MAX_REPEATS && sometimes(scope, "recursion", 0.25);
  const levels = isRecursive ? [bounded(scope, between(1, MAX_RECURSION)).text] : [];
  const [min, max] = sometimes(scope, "arguments", 0.2) ? [5, 10] : [1, 4 - levels.length];
  const given = random.many(min, max, () => newArgument(scope, min > 1 ? 0 : height), 0);
  const callee = defineFunction(scope, {
    parameters: given.map(({ parameter }) => parameter),
    result,
    beside,
    repeats: isRecursive ? activations : calls,
    levels: isRecursive ? between(0, MAX_RECURSION) : null,
  });
  callee.calls = calls - scope.repeats;
  scope.unit.callees.push(callee);
  return finish(scope, callee, [...levels, ...given.map(({ text }) => text)]);
}

interface Argument {
  text: string;
  parameter: Passed;
}

function newArgument(scope: Scope, height: number): Argument {
  const number = (): Argument => {
    const type = scalarType(scope);
    const { text, range } = fit(expression(scope, height), type);
    return { text, parameter: { type, range: hull(range, passed(scope, type).range) } };
  };
  const address = (): Argument | null => {
    const type = somePointerType(scope);
    const code = type && pointer(scope, type);
    return type && code && { text: code.text, parameter: passed(scope, type) };
  };
  const record = (): Argument | null => {
    const records = readablePlaces(scope).filter(({ type }) => "members" in type);
    const place = pickRecent(scope, records);
    const code = place && recordValue(scope, place.type);
    return place && code && { text: code.text, parameter: passed(scope, place.type) };
  };
  return choose(scope, 4, number, [
    [1.5, "pointers", address],
    [1.5, "struct-values", record],
  ]);
}

function finish(scope: Scope, { name, effects, result }: Callee, texts: string[]): Call {
  scope.effects.add(effects);
  scope.routine.done.add(effects);
  return { ...atom(`${name}(${texts.join(", ")})`), result };
}

/** Declares a pointer to one of two new functions, and calls through it. */
export function functionPointer(scope: Scope): { declaration: string; value: Value } | null {
  const { random } = scope.unit;
  const calls = scope.repeats * 3;
  if (scope.routine.nesting >= MAX_NESTING || calls > MAX_REPEATS) return null;
  const parameters = random.many(1, 3, () => passed(scope, scalarType(scope)), 1);
  const result = scalarType(scope);
  const { beside } = scope.routine;
  const request = { parameters, result, beside, repeats: calls, levels: null };
  const [first, second] = [defineFunction(scope, request), defineFunction(scope, request)];
  const test = fullExpression(scope, () => condition(scope, 1));
  const name = scope.routine.names.next("action step");
  const list = parameters.map(({ type }) => declare(type)).join(", ");
  const chosen = `${operand(test, LEVEL.logical)} ? ${first.name} : &${second.name}`;
  const callee: Callee = {
    name: random.chance(0.3) ? `(*${name})` : name,
    parameters,
    result: { type: result, range: hull(rangeOf(first), rangeOf(second)) },
    effects: first.effects.copy().add(second.effects),
    calls,
  };
  scope.callees.push(callee);
  const made = fullExpression(scope, () => callAgain(scope, callee, 1));
  const value = made && numberFrom(made);
  return value && { declaration: `${declare(result, `(*${name})(${list})`)} = ${chosen};`, value };
}

function rangeOf({ result }: Callee): Passed["range"] {
  return result?.range ?? INT.range;
}
