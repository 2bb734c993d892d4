// Statements. Apart from loops they only jump forwards, and never past a declaration that is
// still in scope where they land.

import { assignment, assignObject, compoundAssignment, increment } from "./assignments.ts";
import { callForEffect, functionPointer } from "./calls.ts";
import { declarations, declareScalar, declareWith } from "./declarations.ts";
import { condition, deepExpression, expression } from "./expressions.ts";
import { gotoLoop, loop, walk } from "./loops.ts";
import { canPrint, MAX_PRINTED, print, printText, showLocals } from "./output.ts";
import { stepPointer } from "./pointers.ts";
import {
  choose,
  fullExpression,
  has,
  innerScope,
  type Option,
  rarer,
  removable,
  type Scope,
} from "./scope.ts";
import { braced, indent } from "./text.ts";
import { INT, isUnsigned, SCALAR_OF } from "./types.ts";
import { binary, integer, literal, type Value } from "./values.ts";

const MAX_DEPTH = 5;

export function statements(scope: Scope, min: number, max: number): string[] {
  return scope.unit.random.many(min, max, () => statement(scope), 0).flat();
}

/** A `break` or `continue` here has something before it and something to skip. */
export function blockWithJump(scope: Scope): string[] {
  const before = statements(scope, 0, 1);
  return [...before, ...(jump(scope, /^(break|continue)/) ?? []), ...block(scope)];
}

/** The inside of a pair of braces, for which `scope` is new. It prints, to show that it ran. */
export function block(scope: Scope): string[] {
  const lines = [...statements(scope, 1, 2), ...showLocals(scope)];
  if (lines.some((line) => line.startsWith("printf")) || !canPrint(scope)) return lines;
  return [...lines, ...removable(scope, () => printValues(scope, 1))];
}

function statement(scope: Scope): string[] {
  const simplest = (): string[] => printValues(scope, MAX_PRINTED);
  const nested = scope.depth < MAX_DEPTH ? compoundStatements(scope) : [];
  return scope.unit.random.node("statement", () =>
    choose(scope, 3, simplest, [...declarations(scope), ...simpleStatements(scope), ...nested]),
  );
}

export function printValues(scope: Scope, most: number): string[] {
  if (!canPrint(scope)) return [];
  const items = fullExpression(scope, () =>
    scope.unit.random.many(1, most, () => expression(scope), 1),
  );
  return [print(scope, items)];
}

/** Prints the value, or else keeps it for the function's result. */
function use(scope: Scope, value: Value): string[] {
  if (canPrint(scope)) return [print(scope, [value])];
  return declareWith(scope, SCALAR_OF[value.type], scope.routine.names.next("value"), value);
}

function simpleStatements(scope: Scope): Option<string[]>[] {
  const alone = (make: () => { text: string } | string | null) => (): string[] | null => {
    const made = fullExpression(scope, make);
    return made === null ? null : [`${typeof made === "string" ? made : made.text};`];
  };
  const deep = (): Value => fullExpression(scope, () => deepExpression(scope, 7));
  const hasMemory = scope.variables.some(({ region }) => region === "memory");
  return [
    [1.5, "locals", alone(() => assignment(scope, 2))],
    [hasMemory ? 3 : 0, null, alone(() => assignment(scope, 1))],
    [1.5, "assignment", alone(() => compoundAssignment(scope, 1))],
    [0.4, "assignment", alone(() => increment(scope))],
    [rarer(scope), "calls", alone(() => callForEffect(scope))],
    [0.5, "pointers", alone(() => assignObject(scope, ["pointer"]))],
    [0.7, "pointers", alone(() => stepPointer(scope))],
    [0.7, "structs", alone(() => assignObject(scope, ["struct", "union"]))],
    [0.3, "deep-expressions", () => use(scope, deep())],
    [0.4, "strings", () => (canPrint(scope) ? [printText(scope)] : null)],
    [0.4 * rarer(scope), "function-pointers", () => callThroughPointer(scope)],
    [1, "jumps", () => jump(scope, /^(break|continue)/)],
    [1, "goto", () => jump(scope, /^goto/)],
    [0.4, "returns", () => earlyReturn(scope)],
  ];
}

function compoundStatements(scope: Scope): Option<string[]>[] {
  const weight = rarer(scope);
  return [
    [2 * weight, "branches", () => ifStatement(scope)],
    [2 * weight, "loops", () => loop(scope)],
    [weight, "locals", () => plainBlock(innerScope(scope))],
    [has(scope, "loops") ? 0.5 * weight : 0, "pointers", () => walk(scope)],
    [weight, "switch", () => switchStatement(scope)],
    [0.5 * weight, "goto", () => labelledBlock(scope)],
    [0.3 * weight, "goto", () => gotoLoop(scope)],
  ];
}

function plainBlock(scope: Scope): string[] {
  return braced("", [...removable(scope, () => declareScalar(scope)), ...block(scope)]);
}

function callThroughPointer(scope: Scope): string[] | null {
  const made = functionPointer(scope);
  return made && [made.declaration, ...use(scope, made.value)];
}

function test(scope: Scope): string {
  return `if (${fullExpression(scope, () => condition(scope)).text})`;
}

function ifStatement(scope: Scope): string[] {
  const { random } = scope.unit;
  const arm = (): string[] => braced(test(scope), block(innerScope(scope)));
  const arms = random.many(1, 2, arm, 1);
  if (random.chance(0.6)) arms.push(braced("", block(innerScope(scope))));
  return arms.reduce((all, [opening, ...rest]) => [
    ...all.slice(0, -1),
    `} else ${opening}`,
    ...rest,
  ]);
}

function jump(scope: Scope, kind: RegExp): string[] | null {
  const jumps = scope.jumps.filter((text) => kind.test(text));
  return jumps.length > 0 ? [`${test(scope)} ${scope.unit.random.pick(jumps)}`] : null;
}

/** Without branches, it leaves the rest of the function unreached. */
function earlyReturn(scope: Scope): string[] | null {
  const { leave } = scope.routine;
  if (!leave) return null;
  return [has(scope, "branches") ? `${test(scope)} ${leave(scope)}` : leave(scope)];
}

function labelledBlock(scope: Scope): string[] {
  const label = scope.routine.names.next("done");
  const inner = innerScope(scope, { jumps: [...scope.jumps, `goto ${label};`] });
  const body = [...statements(inner, 0, 1), `${test(inner)} goto ${label};`, ...block(inner)];
  return [...braced("", body), `${label}:;`];
}

function switchStatement(scope: Scope): string[] {
  const { random } = scope.unit;
  const value = integer(fullExpression(scope, () => expression(scope, 1)));
  const isNarrow = value.range.max - value.range.min < 6;
  const subject = isNarrow ? value : binary(value, "%", literal(3));
  const labels = random.shuffled([...caseLabels(subject), "default:"]);
  const jumps = [...new Set([...scope.jumps, "break;"])];
  const arm = (index: number): string[] => {
    const body = block(innerScope(scope, { jumps }));
    return braced(labels[index] ?? "", random.chance(0.3) ? body : [...body, "break;"]);
  };
  const arms = random.many(2, Math.min(labels.length, 7), arm, 0);
  return [`switch (${subject.text}) {`, ...indent(arms.flat()), "}"];
}

/** Each value of the subject, and some that it cannot have. */
function caseLabels({ range, type }: Value): string[] {
  const possible = Array.from({ length: range.max - range.min + 1 }, (_, i) => range.min + i);
  const values = new Set([...possible, 7, 100_000].filter((value) => value !== INT.range.min));
  return [...values].map((value) => `case ${value}${isUnsigned(type) ? "u" : ""}:`);
}
