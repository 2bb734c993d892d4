// Pointer values. Each points at a live object, and its type says which neighbours exist.
//
// A pointer is stored only in a variable that dies no later than its target, which `depth` tells.

import { bounded, comparison } from "./expressions.ts";
import { access, canRead, locate, type Place, places, readablePlaces } from "./places.ts";
import { between } from "./ranges.ts";
import { has, noteWrite, pickRecent, type Scope } from "./scope.ts";
import { type Code, infix, postfix, prefix } from "./text.ts";
import { type PointerType, sameType, type Type } from "./types.ts";
import { literal, truth, type Value } from "./values.ts";

/** A way to point: at a place, into an array, or where another pointer does. */
interface Source {
  type: PointerType;
  depth: number;
  write(): Code;
}

function sources(scope: Scope): Source[] {
  return places(scope).flatMap((place) => {
    const { type, region, variable, inUnion } = place;
    if (!variable.writable || inUnion) return [];
    const source = (element: Type, length: number, write: () => Code, behind = 0): Source => ({
      type: { kind: "pointer", element, behind, length },
      depth: variable.depth,
      write,
    });
    if (type.kind === "array") return source(type.element, type.length, () => locate(scope, place));
    const hasAddress = region === "memory" && scope.effects.canRead(region);
    const found = hasAddress ? [source(type, 1, () => address(scope, place))] : [];
    if (type.kind !== "pointer" || !canRead(scope, region)) return found;
    return [...found, source(type.element, type.length, () => access(scope, place), type.behind)];
  });
}

/** This counts as a read, which it is not, because gcc warns of `&p->a` beside `p->a++`. */
function address(scope: Scope, place: Place): Code {
  return prefix("&", access(scope, place));
}

function suitable(scope: Scope, wanted: PointerType, depth: number): Source[] {
  return sources(scope).filter(
    ({ type, ...source }) =>
      source.depth <= depth &&
      sameType(type.element, wanted.element) &&
      type.behind + type.length >= wanted.behind + wanted.length,
  );
}

/** A type of which there is a value here, if there is anything to point at. */
export function somePointerType(scope: Scope): PointerType | null {
  const type = pickRecent(scope, sources(scope))?.type;
  if (!type) return null;
  const { random } = scope.unit;
  const size = type.behind + type.length - random.integer(0, type.behind + type.length - 1);
  const behind = random.chance(0.3) ? random.integer(0, size - 1) : 0;
  return { ...type, behind, length: size - behind };
}

/** Whether every pointer in a new object of this type can be given a target. */
export function canPointAt(scope: Scope, type: Type): boolean {
  if (type.kind === "array") return canPointAt(scope, type.element);
  if (type.kind === "struct") return type.members.every((item) => canPointAt(scope, item.type));
  return type.kind !== "pointer" || suitable(scope, type, scope.depth).length > 0;
}

/** One whose target lives at least as long as the block at `depth`. */
export function pointer(scope: Scope, wanted: PointerType, depth = scope.depth): Code | null {
  const source = pickRecent(scope, suitable(scope, wanted, depth));
  if (!source) return null;
  const { behind, length } = source.type;
  const base = source.write();
  const offset = bounded(scope, between(wanted.behind - behind, length - wanted.length));
  if (offset.text === "0") return base;
  if (offset.range.max < 0 && /^-\d+$/.test(offset.text)) {
    return infix(base, "-", literal(-offset.range.max));
  }
  if (scope.unit.random.chance(0.5)) return infix(base, "+", offset);
  return prefix("&", postfix(base, `[${offset.text}]`));
}

/** The difference or the order of two pointers into one array. */
export function relatePointers(scope: Scope): Value | null {
  const arrays = readablePlaces(scope).flatMap((place) => {
    const { type, variable } = place;
    const isWhole = type === variable.type && !variable.isText;
    return isWhole && "length" in type && type.length > 1 ? [{ place, length: type.length }] : [];
  });
  const array = pickRecent(scope, arrays);
  if (!array) return null;
  const base = access(scope, array.place);
  const i = bounded(scope, between(0, array.length));
  const j = bounded(scope, between(0, array.length));
  const [left, right] = [infix(base, "+", i), infix(base, "+", j)];
  if (scope.unit.random.chance(0.4)) return truth(infix(left, comparison(scope), right));
  const range = between(i.range.min - j.range.max, i.range.max - j.range.min);
  return { ...prefix("(int)", infix(left, "-", right)), type: "int", range };
}

export function comparePointers(scope: Scope): Value | null {
  const type = somePointerType(scope);
  const left = type && pointer(scope, type);
  if (!type || !left) return null;
  const right = pointer(scope, type) ?? literal(0);
  return truth(infix(left, scope.unit.random.pick(["==", "!="]), right));
}

/** Only in the pointer's own block is it certain that the step is taken, and taken once. */
export function stepPointer(scope: Scope): string | null {
  const { random } = scope.unit;
  const own = scope.variables.filter(
    ({ type, depth, region, writable }) =>
      type.kind === "pointer" && depth === scope.depth && region !== "memory" && writable,
  );
  const variable = pickRecent(scope, own);
  if (variable?.type.kind !== "pointer") return null;
  const { name, type } = variable;
  const step = random.integer(-type.behind, type.length - 1);
  if (step === 0) return null;
  noteWrite(scope, variable.region);
  variable.type = { ...type, behind: type.behind + step, length: type.length - step };
  const [sign, size] = [step < 0 ? "-" : "+", Math.abs(step)];
  if (!has(scope, "assignment")) return `${name} = ${name} ${sign} ${size}`;
  return size === 1 ? `${name}${sign}${sign}` : `${name} ${sign}= ${size}`;
}
