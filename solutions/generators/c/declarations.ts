// Declarations of variables. A scalar whose address is never taken has a cell to itself, and so
// a tight range. Everything else is in `memory`.

import { openCell } from "./cells.ts";
import { derivedTypes, objectType, scalarType } from "./choose-type.ts";
import { word } from "./constants.ts";
import { expression } from "./expressions.ts";
import { fill, initialiser, recordValue } from "./initialisers.ts";
import { somePointerType } from "./pointers.ts";
import {
  choose,
  countUse,
  fileScope,
  fullExpression,
  has,
  type Option,
  pickRecent,
  type Scope,
  sometimes,
  type Variable,
} from "./scope.ts";
import { CHAR, declare, holdsPointer, type Scalar, type Type } from "./types.ts";
import { fit, type Value } from "./values.ts";

const NAMES: Record<Type["kind"], string> = {
  scalar: "x y z w",
  array: "list row table",
  struct: "s t",
  union: "u v",
  pointer: "p q",
};

export function declarations(scope: Scope): Option<string[]>[] {
  const objects = derivedTypes(scope, 0).map(
    ([weight, feature, make]): Option<string[]> => [
      weight,
      feature,
      () => {
        const type = fullExpression(scope, make);
        return type && declareObject(scope, type);
      },
    ],
  );
  return [
    [2.5, "locals", () => declareScalar(scope)],
    [0.8, "pointers", () => declareTargetAndPointer(scope)],
    [0.3, "strings", () => declareText(scope)],
    [0.4, "strings", () => declareCharacters(scope)],
    [0.4, "storage", () => declareStatic(scope)],
    ...objects,
  ];
}

export function declareScalar(scope: Scope): string[] {
  const type = scalarType(scope);
  const name = hideName(scope) ?? scope.routine.names.next(NAMES.scalar);
  const value = fullExpression(scope, () => expression(scope));
  return declareWith(scope, type, name, value);
}

export function declareWith(scope: Scope, type: Scalar, name: string, value: Value): string[] {
  const { text, range } = fit(value, type);
  const isConst = sometimes(scope, "const", 0.15);
  const writable = !isConst && !scope.unit.random.chance(0.2);
  const cell = openCell(range);
  scope.variables.push({ name, type, region: Symbol(name), cell, writable, depth: scope.depth });
  // Not `volatile`: to read one is a side effect, so even `x + x` would be undefined.
  const storage = sometimes(scope, "c99", 0.1) ? "register " : "";
  const declared = `${storage}${isConst ? "const " : ""}${declare(type, name)}`;
  const isSplit = !isConst && scope.unit.random.chance(0.1);
  return isSplit ? [`${declared};`, `${name} = ${text};`] : [`${declared} = ${text};`];
}

/** Takes a name of an outer block out of scope, so that the new variable's initialiser avoids it. */
function hideName(scope: Scope): string | null {
  const outer = scope.variables.filter(
    ({ cell, writable, depth }) => cell && writable && depth < scope.depth,
  );
  const hidden =
    scope.unit.random.chance(0.5) && has(scope, "hiding") ? pickRecent(scope, outer) : null;
  scope.variables = scope.variables.filter((variable) => variable !== hidden);
  return hidden?.name ?? null;
}

export function inMemory(name: string, type: Type, depth: number): Variable {
  return { name, type, region: "memory", writable: true, depth };
}

export function declareObject(scope: Scope, type: Type): string[] {
  const name = scope.routine.names.next(NAMES[type.kind]);
  const variable = inMemory(name, type, scope.depth);
  const lines = defineObject(scope, variable);
  if (type.kind === "pointer" && !scope.unit.random.chance(0.25)) variable.region = Symbol(name);
  scope.variables.push(variable);
  return lines;
}

function defineObject(scope: Scope, variable: Variable): string[] {
  const { name, type } = variable;
  const declared = declare(type, name);
  if (type.kind === "struct" && scope.unit.random.chance(0.3)) {
    const copy = fullExpression(scope, () => recordValue(scope, type));
    if (copy) return [`${declared} = ${copy.text};`];
  }
  const needsList = type.kind !== "scalar" && type.kind !== "pointer";
  if (needsList && !sometimes(scope, "initialisers", 0.8)) {
    return [`${declared};`, ...fill(scope, name, type)];
  }
  variable.writable = holdsPointer(type) || !sometimes(scope, "const", 0.1);
  const value = fullExpression(scope, () => initialiser(scope, type));
  return [`${variable.writable ? "" : "const "}${declared} = ${value};`];
}

function declareTargetAndPointer(scope: Scope): string[] {
  const element = scalarType(scope);
  const length = has(scope, "arrays") ? scope.unit.random.integer(1, 4) : 1;
  const target = declareObject(scope, length > 1 ? { kind: "array", element, length } : element);
  const type = fullExpression(scope, () => somePointerType(scope));
  return type ? [...target, ...declareObject(scope, type)] : target;
}

function declareText(scope: Scope): string[] {
  const name = scope.routine.names.next("text name");
  const text = word(scope);
  const type: Type = { kind: "pointer", element: CHAR, behind: 0, length: text.length + 1 };
  const { depth } = scope;
  scope.variables.push({ name, type, region: Symbol(name), writable: false, depth, isText: true });
  return [`char *${name} = "${text}";`];
}

/** An array that has just room for a string, or more, or none for its NUL. */
function declareCharacters(scope: Scope): string[] {
  const name = scope.routine.names.next("word letters");
  const text = word(scope);
  const spare = scope.unit.random.pick(has(scope, "initialisers") ? [1, 3, 0] : [1, 0]);
  const length = text.length + spare;
  scope.variables.push(inMemory(name, { kind: "array", element: CHAR, length }, scope.depth));
  return [`char ${name}[${spare === 1 ? "" : length}] = "${text}";`];
}

function declareStatic(scope: Scope): string[] {
  const name = scope.routine.names.next("kept saved");
  const { line, variable } = defineStatic(fileScope(scope.unit), name);
  scope.variables.push(variable);
  return [`static ${line}`];
}

export function declareGlobal(scope: Scope): void {
  const { line, variable } = defineStatic(scope, scope.unit.names.next("g h"));
  const lines = choose(scope, 4, () => [line], [
    [1, "storage", () => [`static ${line}`]],
    [0.5, "storage", () => [`extern ${declare(variable.type, variable.name)};`, line]],
  ]);
  scope.unit.definitions.push(...lines);
  scope.unit.globals.push(variable);
  countUse(scope.unit, "globals", 1);
}

function defineStatic(file: Scope, name: string): { line: string; variable: Variable } {
  const type = objectType(file);
  const isZero = !holdsPointer(type) && !file.unit.random.chance(0.8);
  const mayHaveList = type.kind === "scalar" || holdsPointer(type) || has(file, "initialisers");
  const value = isZero || !mayHaveList ? "" : ` = ${initialiser(file, type)}`;
  return { line: `${declare(type, name)}${value};`, variable: inMemory(name, type, 0) };
}
