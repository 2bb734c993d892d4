// The state of the generator: the file so far, the function in hand, and what is in scope.

import type { Random } from "@dragonet/harness/lab";
import type { Cell } from "./cells.ts";
import { Effects, type Region } from "./effects.ts";
import type { Feature } from "./features.ts";
import type { Range } from "./ranges.ts";
import type { RecordType, Scalar, Type } from "./types.ts";

export interface Unit {
  random: Random;
  features: ReadonlySet<Feature>;
  focus: ReadonlySet<Feature>;
  uses: Map<Feature, number>;
  /** Each choice burns one. With none left, only the simplest is made. */
  fuel: number;
  names: Names;
  /** The text of the file, in the order in which it is printed. */
  headers: Set<string>;
  definitions: string[];
  functions: string[][];
  globals: Variable[];
  records: RecordType[];
  enums: { type: Scalar; enumerators: { name: string; value: number }[] }[];
  callees: Callee[];
  /** All the numbers in memory that could overflow share this, since any may alias another. */
  memory: Cell;
}

export interface Routine {
  names: Names;
  /** How many functions are being written round this one. */
  nesting: number;
  /** What is unsequenced with the call of it, and what it has done. */
  beside: Effects;
  done: Effects;
  /** Makes a `return` statement, where an early one is allowed. */
  leave: ((scope: Scope) => string) | null;
}

export interface Scope {
  unit: Unit;
  routine: Routine;
  variables: Variable[];
  /** The pointers to functions. */
  callees: Callee[];
  /** Of blocks. It is 0 at file scope, where every expression must be constant. */
  depth: number;
  /** The most times that this point can be reached in one run of the program. */
  repeats: number;
  /** The statements that may jump from here, such as `break;`. */
  jumps: string[];
  /** Of the full expression in hand. */
  effects: Effects;
}

export interface Variable {
  name: string;
  type: Type;
  region: Region;
  /** For a scalar outside `memory`. */
  cell?: Cell;
  writable: boolean;
  /** That of the block with which it dies. */
  depth: number;
  /** It points to a string literal, of letters only. */
  isText?: boolean;
  /** Only its loop may change it. If it is a pointer, its target is writable all the same. */
  isCounter?: boolean;
}

/** A parameter or a result. */
export interface Passed {
  type: Type;
  /** Of a scalar. */
  range: Range;
  /** It says how deep a recursion goes. */
  isCounter?: boolean;
}

export interface Callee {
  name: string;
  parameters: Passed[];
  result: Passed | null;
  effects: Effects;
  /** How many more times it may be called, over the whole run. */
  calls: number;
  /** For a call of itself: the argument that goes before the others, and brings it to an end. */
  countdown?: string;
}

/** No statement runs more often than this, which bounds the time of a run. */
export const MAX_REPEATS = 300;

/** How much likelier a feature in focus is, by how often it has been used. */
const FOCUS_WEIGHTS = [30, 15, 10, 8, 6, 5, 4];
const LAST_FOCUS_WEIGHT = 3;

export class Names {
  private readonly counts = new Map<string, number>();

  /** Each of the words in turn, and then each with a number. */
  next(words: string): string {
    const list = words.split(" ");
    const count = this.counts.get(words) ?? 0;
    this.counts.set(words, count + 1);
    const round = Math.floor(count / list.length);
    return `${list[count % list.length]}${round === 0 ? "" : round + 1}`;
  }
}

export function has({ unit }: Scope, feature: Feature): boolean {
  return unit.features.has(feature);
}

/** A way to make something, which may give null if the scope does not allow it. */
export type Option<T> = [weight: number, feature: Feature | null, make: () => T | null];

/** If an option gives null, the choice is made again without it. */
export function choose<T>(scope: Scope, weight: number, simplest: () => T, others: Option<T>[]): T {
  const { unit } = scope;
  const weigh = ([base, feature]: Option<T>): number => {
    if (unit.fuel <= 0 || (feature && !has(scope, feature))) return 0;
    if (!feature || !unit.focus.has(feature)) return base;
    return base * (FOCUS_WEIGHTS[unit.uses.get(feature) ?? 0] ?? LAST_FOCUS_WEIGHT);
  };
  const option = unit.random.weighted<Option<T> | null>([
    [weight, null],
    ...others.map((other) => [weigh(other), other] as const),
  ]);
  if (option === null) return simplest();
  unit.fuel--;
  const [, feature, make] = option;
  if (feature) countUse(unit, feature, 1);
  const made = make();
  if (made !== null) return made;
  if (feature) countUse(unit, feature, -1);
  unit.fuel++;
  const rest = others.filter((other) => other !== option);
  return choose(scope, weight, simplest, rest);
}

export function countUse({ uses }: Unit, feature: Feature, change: number): void {
  uses.set(feature, (uses.get(feature) ?? 0) + change);
}

/** Scales the weight of what nests, so that programs stay short. */
export function rarer({ depth, routine }: Scope): number {
  return 1 / (depth + 2 * routine.nesting) ** 1.5;
}

/** Whether to use a feature here. */
export function sometimes(scope: Scope, feature: Feature, probability: number): boolean {
  return choose(scope, 1 - probability, () => false, [[probability, feature, () => true]]);
}

/** Later items are likelier, so that what was just declared gets used. */
export function pickRecent<T>({ unit }: Scope, items: T[]): T | null {
  if (items.length === 0) return null;
  return unit.random.weighted(items.map((item, index) => [items.length + 2 * index, item]));
}

/** There is always one, until shrinking removes it. */
export function removable<T>({ unit }: Scope, make: () => T[]): T[] {
  return unit.random.many(1, 1, make, 0).flat();
}

export function innerScope(scope: Scope, changes: Partial<Scope> = {}): Scope {
  const { variables, callees, depth } = scope;
  const copies = { variables: [...variables], callees: [...callees] };
  return { ...scope, ...copies, depth: depth + 1, ...changes };
}

/** Where the initialisers of globals and static locals are made. */
export function fileScope(unit: Unit): Scope {
  const effects = new Effects();
  const routine = { names: unit.names, nesting: 0, beside: effects, done: effects, leave: null };
  const variables = unit.globals;
  return { unit, routine, variables, callees: [], depth: 0, repeats: 1, jumps: [], effects };
}

export function fullExpression<T>(scope: Scope, make: () => T): T {
  scope.effects = scope.routine.beside.copy();
  return make();
}

/** Makes operands that have a sequence point between them, or of which only one is evaluated. */
export function sequenced<A, B>(scope: Scope, first: () => A, second: () => B): [A, B] {
  const before = scope.effects.copy();
  const a = first();
  const afterFirst = scope.effects;
  scope.effects = before;
  const b = second();
  scope.effects.add(afterFirst);
  return [a, b];
}

export function noteRead(scope: Scope, region: Region): void {
  scope.effects.read(region);
  scope.routine.done.read(region);
}

export function noteWrite(scope: Scope, region: Region): void {
  scope.effects.write(region);
  scope.routine.done.write(region);
}
