// Loops. Each has a counter that nothing else may change, and a bound whose range is known.

import { openCell, sealedCell } from "./cells.ts";
import { bounded, condition } from "./expressions.ts";
import { access, readablePlaces } from "./places.ts";
import { between, type Range } from "./ranges.ts";
import {
  fullExpression,
  has,
  innerScope,
  MAX_REPEATS,
  pickRecent,
  type Scope,
  sequenced,
  sometimes,
} from "./scope.ts";
import { block, blockWithJump } from "./statements.ts";
import { atom, braced, infix } from "./text.ts";
import { declare, INT, type PointerType } from "./types.ts";

const MAX_TRIPS = 5;

/** Brings a new counter into scope. */
export function counter(scope: Scope, range: Range, name = nextCounter(scope)): string {
  const variable = { name, type: INT, region: Symbol(name), depth: scope.depth };
  scope.variables.push({ ...variable, cell: openCell(range), writable: false, isCounter: true });
  return name;
}

function nextCounter({ routine }: Scope): string {
  return routine.names.next("i j k");
}

function step(scope: Scope, name: string, sign: "+" | "-"): string {
  return has(scope, "assignment") ? `${name}${sign}${sign}` : `${name} = ${name} ${sign} 1`;
}

export function countUp(scope: Scope, name: string, test: string): string {
  return `for (int ${name} = 0; ${test}; ${step(scope, name, "+")})`;
}

/** Makes code that runs again and again, with every variable sealed. Null if it would run too long. */
function repeated(scope: Scope, make: (inner: Scope) => string[] | null): string[] | null {
  // The test runs once more than the body.
  const repeats = scope.repeats * (MAX_TRIPS + 1);
  if (repeats > MAX_REPEATS) return null;
  const opened = scope.variables.flatMap(({ cell, type, writable }) =>
    writable && cell?.accepts === null && type.kind === "scalar" ? [{ cell, type }] : [],
  );
  for (const { cell, type } of opened) {
    Object.assign(cell, sealedCell(type, has(scope, "arithmetic"), cell.range));
  }
  const lines = make(innerScope(scope, { repeats }));
  for (const { cell } of opened) cell.accepts = null;
  return lines;
}

function loopBody(scope: Scope): string[] {
  const labels = scope.jumps.filter((jump) => jump.startsWith("goto"));
  const inner = innerScope(scope, { jumps: [...labels, "break;", "continue;"] });
  return sometimes(scope, "jumps", 0.3) ? blockWithJump(inner) : block(inner);
}

/** `name < bound`, and perhaps a second reason to stop. */
function below(scope: Scope, name: string): { test: string; trips: number } {
  const [bound, also] = fullExpression(scope, () =>
    sequenced(
      scope,
      () => bounded(scope, between(sometimes(scope, "loops", 0.05) ? 0 : 1, MAX_TRIPS)),
      () => (sometimes(scope, "short-circuit", 0.1) ? condition(scope, 1) : null),
    ),
  );
  const test = infix(atom(name), "<", bound);
  const { text } = also ? infix(test, "&&", also) : test;
  return { test: text, trips: Math.max(bound.range.max, 1) };
}

export function loop(scope: Scope): string[] | null {
  const form = scope.unit.random.pick([forUp, whileLoop, doLoop, forUp, forDown]);
  return repeated(scope, form);
}

function forUp(scope: Scope): string[] {
  const name = nextCounter(scope);
  const { test, trips } = below(scope, name);
  counter(scope, between(0, trips - 1), name);
  return braced(countUp(scope, name, test), loopBody(scope));
}

function forDown(scope: Scope): string[] {
  const start = fullExpression(scope, () => bounded(scope, between(1, MAX_TRIPS - 1)));
  const name = counter(scope, between(0, start.range.max));
  const heading = `for (int ${name} = ${start.text}; ${name} >= 0; ${step(scope, name, "-")})`;
  return braced(heading, loopBody(scope));
}

/** The counter moves first, where no `continue` can skip it. */
function countFirst(scope: Scope): { start: string; test: string; body: string[] } {
  const name = nextCounter(scope);
  const { test, trips } = below(scope, name);
  counter(scope, between(1, trips), name);
  const body = [`${step(scope, name, "+")};`, ...loopBody(scope)];
  return { start: `int ${name} = 0;`, test, body };
}

function whileLoop(scope: Scope): string[] {
  const { start, test, body } = countFirst(scope);
  return [start, ...braced(`while (${test})`, body)];
}

function doLoop(scope: Scope): string[] {
  const { start, test, body } = countFirst(scope);
  return [start, ...braced("do", body, `} while (${test});`)];
}

export function gotoLoop(outer: Scope): string[] | null {
  return repeated(outer, (scope) => {
    const name = nextCounter(scope);
    const label = scope.routine.names.next("again");
    const { test, trips } = below(scope, name);
    counter(scope, between(1, trips), name);
    const body = braced("", block(innerScope(scope)));
    const start = [`int ${name} = 0;`, `${label}: ${step(scope, name, "+")};`];
    return [...start, ...body, `if (${test}) goto ${label};`];
  });
}

/** Moves a pointer along an array. */
export function walk(outer: Scope): string[] | null {
  return repeated(outer, (scope) => {
    const arrays = fullExpression(scope, () => readablePlaces(scope)).filter(
      ({ type, variable }) => type === variable.type && variable.writable,
    );
    const place = pickRecent(
      scope,
      arrays.filter(({ type }) => type.kind === "array" && type.length <= MAX_TRIPS),
    );
    if (place?.type.kind !== "array") return null;
    const { element, length } = place.type;
    const array = access(scope, place).text;
    const name = scope.routine.names.next("at");
    const type: PointerType = { kind: "pointer", element, behind: 0, length: 1 };
    const { depth } = scope;
    scope.variables.push({
      name,
      type,
      region: Symbol(name),
      writable: true,
      depth,
      isCounter: true,
    });
    const start = `${declare(type, name)} = ${array}`;
    const heading = `for (${start}; ${name} < ${array} + ${length}; ${step(scope, name, "+")})`;
    return braced(heading, loopBody(scope));
  });
}
