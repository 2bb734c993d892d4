// Expressions whose value is a number.

import { assignment, compoundAssignment, increment } from "./assignments.ts";
import { callForValue, memberOfResult } from "./calls.ts";
import { scalarType } from "./choose-type.ts";
import { constant, stringLiteral, word } from "./constants.ts";
import { isScalar, read, readablePlaces, type ScalarPlace } from "./places.ts";
import { comparePointers, relatePointers } from "./pointers.ts";
import { between, hull, type Range, within } from "./ranges.ts";
import {
  choose,
  has,
  type Option,
  pickRecent,
  rarer,
  type Scope,
  sequenced,
  sometimes,
} from "./scope.ts";
import { atom, infix, LEVEL, operand, prefix } from "./text.ts";
import { CHAR, commonType, declare, holdsPointer, isFloating, SCALAR_OF } from "./types.ts";
import * as values from "./values.ts";
import { literal, type Operator, truth, type Value } from "./values.ts";

export const ARITHMETIC: Operator[] = ["+", "-", "*"];
export const DIVISION: Operator[] = ["/", "%"];
export const BITWISE: Operator[] = ["&", "|", "^", "<<", ">>"];

/** `height` bounds the tree. */
export function expression(scope: Scope, height = 2): Value {
  const { random } = scope.unit;
  const simplest = (): Value => leaf(scope);
  return random.node("expression", () =>
    choose(scope, height > 1 ? 1.5 : 4, simplest, height > 0 ? operations(scope, height - 1) : []),
  );
}

function operations(scope: Scope, height: number): Option<Value>[] {
  const { random } = scope.unit;
  const inner = (): Value => expression(scope, height);
  const pure: Option<Value>[] = [
    [3, "arithmetic", () => operate(scope, random.pick(ARITHMETIC), height)],
    [1.5, "division", () => operate(scope, random.pick(DIVISION), height)],
    [0.4, "arithmetic", () => values.negate(inner())],
    [2, "bitwise", () => operate(scope, random.pick(BITWISE), height)],
    [0.3, "bitwise", () => values.complement(inner())],
    [1.2, "comparisons", () => compare(scope, height)],
    [0.2, "comparisons", () => truth(prefix("!", inner()))],
    [0.3, "unsigned", () => divideOrCompare(scope, height)],
    [hasOtherScalars(scope) ? 1 : 0, null, () => convert(scope, inner())],
    [0.5, "short-circuit", () => logical(scope, height)],
    [0.5, "short-circuit", () => conditional(scope, height)],
  ];
  if (scope.depth === 0) return pure;
  return [
    ...pure,
    [0.5 * rarer(scope), "calls", () => callForValue(scope, height)],
    [0.15, "locals", () => assignment(scope, height)],
    [0.4, "assignment", () => compoundAssignment(scope, height)],
    [0.6, "assignment", () => increment(scope)],
    [0.2, "assignment", () => values.comma(...sequenced(scope, inner, inner))],
    [0.3, "pointer-relations", () => relatePointers(scope)],
    [0.1, "pointer-relations", () => comparePointers(scope)],
    [0.4, "strings", () => characterOfString(scope)],
    [0.1, "strings", () => stringLength(scope)],
    [0.03, "arrays", () => size(scope)],
    [0.2 * rarer(scope), "struct-values", () => memberOfResult(scope, height)],
    [0.3, "c99", () => compoundLiteral(scope, height)],
  ];
}

function hasOtherScalars(scope: Scope): boolean {
  return (["unsigned", "chars", "integers", "floating"] as const).some((name) => has(scope, name));
}

function convert(scope: Scope, value: Value): Value {
  const type = scalarType(scope);
  return declare(type) === value.type ? value : values.cast(value, type);
}

function leaf(scope: Scope): Value {
  const candidates = readablePlaces(scope).filter(isScalar);
  const place = scope.unit.random.chance(0.2) ? null : pickRecent(scope, candidates);
  return place ? read(scope, place) : constant(scope);
}

function operate(scope: Scope, operator: Operator, height: number): Value {
  const left = expression(scope, height);
  return values.binary(left, operator, rightOperand(scope, operator, height));
}

export function rightOperand(scope: Scope, operator: Operator, height: number): Value {
  if (operator === "<<" || operator === ">>") return bounded(scope, between(0, 31));
  // These tempt a compiler to shift instead.
  const isPower = "*/%".includes(operator) && sometimes(scope, "division", 0.1);
  return isPower ? literal(2 ** scope.unit.random.integer(1, 4)) : expression(scope, height);
}

/** The operations in which being unsigned makes a difference. */
function divideOrCompare(scope: Scope, height: number): Value {
  const operator = scope.unit.random.pick(["/", "%", ">>", "<", ">="] as const);
  const value = expression(scope, height);
  const left = value.type === "unsigned" ? value : values.cast(value, SCALAR_OF.unsigned);
  if (operator === "<" || operator === ">=") {
    return truth(infix(left, operator, expression(scope, height)));
  }
  return values.binary(left, operator, rightOperand(scope, operator, height));
}

/** A full tree, so that many values are alive at once. */
export function deepExpression(scope: Scope, height: number): Value {
  const { random } = scope.unit;
  return random.node("expression", () => {
    if (height === 0 || !random.chance(0.95)) return expression(scope, 0);
    const operator = random.pick<Operator>(["+", "-", "*", "-", has(scope, "bitwise") ? "^" : "+"]);
    const left = deepExpression(scope, random.chance(0.5) ? height - 1 : 0);
    return values.binary(left, operator, deepExpression(scope, height - 1));
  });
}

export function comparison({ unit }: Scope): string {
  return unit.random.pick(["<", ">", "<=", ">=", "==", "!="]);
}

/** Two numbers at random are seldom equal, so a known value is often compared with its neighbour. */
function compare(scope: Scope, height: number): Value {
  const { random } = scope.unit;
  const left = expression(scope, height);
  const { min, max } = left.range;
  const isNear =
    random.chance(0.4) &&
    left.level > LEVEL.comparison &&
    max - min < 10 &&
    Math.abs(min) < 2 ** 31 - 20;
  const near = isNear ? random.integer(min, max + 1) : null;
  const isWritable = near !== null && (near >= 0 || has(scope, "arithmetic"));
  const right = isWritable ? literal(near) : expression(scope, height);
  return truth(infix(left, comparison(scope), right));
}

/** A test that goes one way on some trips round a loop, and the other way on the rest. */
function compareCounter(scope: Scope): Value | null {
  const counter = scope.variables.findLast(({ isCounter }) => isCounter);
  if (!counter?.cell) return null;
  const { min, max } = counter.cell.range;
  const value = literal(scope.unit.random.integer(min, max));
  return truth(infix(atom(counter.name), comparison(scope), value));
}

/** What an `if`, a loop or a logical operator tests. */
export function condition(scope: Scope, height = 2): Value {
  const lower = Math.max(height - 1, 0);
  return scope.unit.random.node("expression", () =>
    choose(scope, 1, () => expression(scope, lower), [
      [4, null, () => compare(scope, lower)],
      [4, null, () => compareCounter(scope)],
      [height > 0 ? 0.6 : 0, null, () => truth(prefix("!", condition(scope, lower)))],
      [height > 0 ? 1.5 : 0, "short-circuit", () => logical(scope, lower)],
    ]),
  );
}

/** The right operand tends to have an effect, which shows whether it ran. */
function logical(scope: Scope, height: number): Value {
  const operator = scope.unit.random.pick(["&&", "||"]);
  const [left, right] = sequenced(
    scope,
    () => condition(scope, height),
    () => perhapsWithEffect(scope, () => condition(scope, height)),
  );
  return truth(infix(left, operator, right));
}

function perhapsWithEffect(scope: Scope, make: () => Value): Value {
  if (scope.depth === 0) return make();
  return choose(scope, 2, make, [
    [1, "locals", () => assignment(scope, 0)],
    [0.5, "assignment", () => increment(scope)],
    [1, "calls", () => callForValue(scope, 0)],
  ]);
}

function conditional(scope: Scope, height: number): Value {
  const arm = (): Value => perhapsWithEffect(scope, () => expression(scope, height));
  const [test, [yes, no]] = sequenced(
    scope,
    () => condition(scope, height),
    () => sequenced(scope, arm, arm),
  );
  const type = commonType(yes.type, no.type);
  const range = hull(values.fit(yes, SCALAR_OF[type]).range, values.fit(no, SCALAR_OF[type]).range);
  const [a, b, c] = [test, yes, no].map((part) => operand(part, LEVEL.logical));
  return { text: `${a} ? ${b} : ${c}`, level: LEVEL.conditional, type, range };
}

/** An integer in a narrow range, such as an index. */
export function bounded(scope: Scope, range: Range): Value {
  const { random } = scope.unit;
  const fits = (place: ScalarPlace): boolean =>
    place.variable.cell !== undefined &&
    !isFloating(place.type.promoted) &&
    within(place.variable.cell.range, range);
  const variable = (): Value | null => {
    const place = pickRecent(scope, readablePlaces(scope).filter(isScalar).filter(fits));
    return place && read(scope, place);
  };
  const masked = (): Value | null => {
    if (range.min > 0 || range.max < 1) return null;
    const mask = 2 ** Math.floor(Math.log2(range.max + 1)) - 1;
    const value = choose(scope, 3, () => leaf(scope), [[1, "assignment", () => increment(scope)]]);
    return values.binary(value, "&", literal(mask));
  };
  return choose(scope, 2, () => literal(random.integer(range.min, range.max)), [
    [4, null, variable],
    [has(scope, "bitwise") ? 1 : 0, null, masked],
  ]);
}

function characterOfString(scope: Scope): Value {
  const length = scope.unit.random.integer(1, 8);
  const text = `${stringLiteral(scope, length)}[${bounded(scope, between(0, length)).text}]`;
  return { ...atom(text), type: "int", range: CHAR.range };
}

function stringLength(scope: Scope): Value {
  const text = word(scope);
  const start = bounded(scope, between(0, text.length));
  scope.unit.headers.add("string.h");
  const call = atom(`strlen(${infix(atom(`"${text}"`), "+", start).text})`);
  return { ...prefix("(int)", call), type: "int", range: between(0, text.length) };
}

/** No object is anywhere near as large as this range allows. */
function size(scope: Scope): Value | null {
  const candidates = scope.variables.filter(({ type }) => !holdsPointer(type));
  const name = pickRecent(scope, candidates)?.name;
  if (!name) return null;
  return { ...prefix("(int)", atom(`sizeof ${name}`)), type: "int", range: between(1, 9999) };
}

function compoundLiteral(scope: Scope, height: number): Value {
  const type = scalarType(scope);
  const items = scope.unit.random.many(1, 3, () => values.fit(expression(scope, height), type), 1);
  const range = items.reduce((all, item) => hull(all, item.range), between(0, 0));
  const array = declare({ kind: "array", element: type, length: items.length + 1 });
  const index = bounded(scope, between(0, items.length));
  const text = `(${array}){${items.map((item) => item.text).join(", ")}}[${index.text}]`;
  return { ...atom(text), type: type.promoted, range };
}
