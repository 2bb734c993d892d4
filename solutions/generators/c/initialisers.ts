// The first values of objects in memory. Every part of one is set before anything can read it.

import { required } from "@dragonet/language";
import { fitCell } from "./assignments.ts";
import { callForRecord } from "./calls.ts";
import { stringLiteral } from "./constants.ts";
import { expression } from "./expressions.ts";
import { counter, countUp } from "./loops.ts";
import { access, memoryCell, readablePlaces } from "./places.ts";
import { pointer } from "./pointers.ts";
import { between } from "./ranges.ts";
import {
  choose,
  fullExpression,
  has,
  innerScope,
  MAX_REPEATS,
  pickRecent,
  type Scope,
  sometimes,
} from "./scope.ts";
import { atom, braced, type Code } from "./text.ts";
import { CHAR, declare, holdsPointer, sameType, type Type } from "./types.ts";

/** The elements or members that a list sets, each with its designator. */
function partsOf(type: Type): { path: string; type: Type }[] {
  if (type.kind === "array") {
    return Array.from({ length: type.length }, (_, i) => ({ path: `[${i}]`, type: type.element }));
  }
  if (type.kind === "scalar" || type.kind === "pointer") return [];
  const members = type.kind === "union" ? type.members.slice(0, 1) : type.members;
  return members.map((member) => ({ path: `.${member.name}`, type: member.type }));
}

/**
 * Its items have no effects on memory, or a pointer that comes later might find nothing that it
 * is allowed to read. They are all one expression, since C leaves their order open.
 */
export function initialiser(scope: Scope, type: Type): string {
  if (holdsPointer(type)) scope.effects.read("memory");
  if (type.kind === "scalar") {
    return fitCell(expression(scope, 1), type, memoryCell(scope, type)).text;
  }
  if (type.kind === "pointer") return required(pointer(scope, type), "target").text;
  const { random } = scope.unit;
  if (type.kind === "array" && sameType(type.element, CHAR) && sometimes(scope, "strings", 0.5)) {
    return stringLiteral(scope, random.integer(1, type.length));
  }
  const parts = partsOf(type);
  // What is left out is zero, which no pointer may be.
  const omitted = holdsPointer(type) ? 0 : random.integer(0, parts.length - 1);
  const count = random.chance(0.5) ? parts.length : parts.length - omitted;
  const isDesignated = sometimes(scope, "c99", 0.2);
  const items = (isDesignated ? random.shuffled(parts) : parts)
    .slice(0, count)
    .map((part) => `${isDesignated ? `${part.path} = ` : ""}${initialiser(scope, part.type)}`);
  return `{${items.join(", ")}}`;
}

/** Statements that set every part of an object, where there are no lists in braces. */
export function fill(scope: Scope, name: string, type: Type): string[] {
  if (type.kind === "scalar" || type.kind === "pointer") {
    return [`${name} = ${fullExpression(scope, () => initialiser(scope, type))};`];
  }
  if (type.kind !== "array" || !has(scope, "loops") || scope.repeats * type.length > MAX_REPEATS) {
    return partsOf(type).flatMap((part) => fill(scope, name + part.path, part.type));
  }
  // The body sees only what cannot change, so nothing needs sealing.
  const variables = scope.variables.filter(({ cell, writable }) => !cell || !writable);
  const inner = innerScope(scope, { variables, repeats: scope.repeats * type.length });
  const index = counter(inner, between(0, type.length - 1));
  const body = fill(inner, `${name}[${index}]`, type.element);
  return braced(countUp(scope, index, `${index} < ${type.length}`), body);
}

/** A struct or union, whose pointers live at least as long as the block at `depth`. */
export function recordValue(scope: Scope, type: Type, depth = scope.depth): Code | null {
  const isPlain = !holdsPointer(type);
  const existing = (): Code | null => {
    const candidates = readablePlaces(scope).filter(
      (place) => sameType(place.type, type) && (isPlain || place.variable.depth <= depth),
    );
    const place = pickRecent(scope, candidates);
    return place && access(scope, place);
  };
  const literal = (): Code => atom(`(${declare(type)})${initialiser(scope, type)}`);
  return choose(scope, 3, existing, [
    [isPlain ? 1 : 0, "struct-values", () => callForRecord(scope, type)],
    [isPlain ? 0.5 : 0, "c99", literal],
  ]);
}
