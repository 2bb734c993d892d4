// Assignments. Each leaves its target within what the target's cell has promised.

import type { Cell } from "./cells.ts";
import { ARITHMETIC, BITWISE, DIVISION, expression, rightOperand } from "./expressions.ts";
import { recordValue } from "./initialisers.ts";
import { access, cellOf, isScalar, read, type ScalarPlace, writablePlaces } from "./places.ts";
import { pointer } from "./pointers.ts";
import { hull, magnitude, type Range, within } from "./ranges.ts";
import { has, noteWrite, pickRecent, type Scope } from "./scope.ts";
import { LEVEL, postfix, prefix } from "./text.ts";
import { isFloating, isUnsigned, type Scalar } from "./types.ts";
import * as values from "./values.ts";
import { literal, type Operator, type Value } from "./values.ts";

/** A value for a cell. What it held before is always fit to go back in. */
export function fitCell(value: Value, type: Scalar, cell: Cell): Value {
  return values.fit(value, type, value.cell === cell ? cell.range : cell.accepts);
}

function target(scope: Scope): ScalarPlace | null {
  return pickRecent(scope, writablePlaces(scope).filter(isScalar));
}

export function assignment(scope: Scope, height: number): Value | null {
  const place = target(scope);
  if (!place) return null;
  const left = access(scope, place);
  // C does not allow the value to come from another member of the same union.
  if (place.inUnion) noteWrite(scope, place.region);
  const cell = cellOf(scope, place);
  const { text, range } = fitCell(expression(scope, height), place.type, cell);
  return text === left.text ? null : stored(scope, place, `${left.text} = ${text}`, range);
}

function stored(scope: Scope, place: ScalarPlace, text: string, range: Range): Value {
  const cell = cellOf(scope, place);
  if (cell.accepts === null) cell.range = hull(cell.range, range);
  noteWrite(scope, place.region);
  return { text, level: LEVEL.assignment, type: place.type.promoted, range };
}

export function compoundAssignment(scope: Scope, height: number): Value | null {
  const place = target(scope);
  if (!place) return null;
  const first = scope.unit.random.pick([
    ...ARITHMETIC,
    ...(has(scope, "division") ? DIVISION : []),
    ...(has(scope, "bitwise") ? BITWISE : []),
  ]);
  const left = read(scope, place);
  const right = rightOperand(scope, first, height);
  for (const operator of [first, "+"] as const) {
    for (const operand of [right, values.tameRight(operator, right)]) {
      const range = update(scope, place, left, operator, operand);
      if (range) return stored(scope, place, `${left.text} ${operator}= ${operand.text}`, range);
    }
  }
  return null;
}

export function increment(scope: Scope): Value | null {
  const { random } = scope.unit;
  const place = target(scope);
  if (!place) return null;
  const sign = random.pick(["+", "-"] as const);
  const old = read(scope, place);
  const range = update(scope, place, old, sign, literal(1));
  if (!range) return null;
  const value = stored(scope, place, old.text, range);
  if (random.chance(0.5)) return { ...value, ...prefix(sign + sign, old) };
  return { ...value, ...postfix(old, sign + sign), range: old.range };
}

/** The range of the target after `left operator= right`, or null if that is not safe. */
function update(
  scope: Scope,
  place: ScalarPlace,
  left: Value,
  operator: Operator,
  right: Value,
): Range | null {
  const result = values.attempt(left, operator, right);
  const range = result && values.converted(result, place.type);
  const cell = cellOf(scope, place);
  if (!result || !range) return null;
  if (cell.accepts === null || within(range, cell.accepts)) return range;
  if (isUnsigned(result.type) || (isFloating(result.type) && cell.drift === 0)) return null;
  // These never move a value away from 0, and a cell that can refuse one is symmetrical.
  if (["/", "%", ">>"].includes(operator)) return within(range, cell.range) ? range : null;
  const drift = scope.repeats * magnitude(right.range);
  if ((operator !== "+" && operator !== "-") || drift > cell.drift) return null;
  cell.drift -= drift;
  return cell.range;
}

/** Assigns a pointer, or a whole struct or union. */
export function assignObject(scope: Scope, kinds: string[]): string | null {
  const candidates = writablePlaces(scope).filter(({ type }) => kinds.includes(type.kind));
  const place = pickRecent(scope, candidates);
  if (!place) return null;
  const { type, variable, through } = place;
  const left = access(scope, place);
  // What is reached through a pointer may live for ever.
  const depth = through.length > 0 ? 0 : variable.depth;
  const right =
    type.kind === "pointer" ? pointer(scope, type, depth) : recordValue(scope, type, depth);
  if (!right || right.text === left.text) return null;
  noteWrite(scope, place.region);
  return `${left.text} = ${right.text}`;
}
