// Printing. A block ends by printing its variables, so that a wrong value shows.

import { word } from "./constants.ts";
import { bounded } from "./expressions.ts";
import { countUp } from "./loops.ts";
import { between } from "./ranges.ts";
import {
  fullExpression,
  has,
  noteRead,
  noteWrite,
  pickRecent,
  removable,
  type Scope,
  type Variable,
} from "./scope.ts";
import { atom, braced, infix } from "./text.ts";
import type { Promoted, Type } from "./types.ts";

const FORMATS: Record<Promoted, string> = {
  int: "%d",
  unsigned: "%u",
  long: "%ld",
  "unsigned long": "%lu",
  float: "%.9g",
  double: "%.15g",
};

/** With the format, these fill the four argument registers. */
export const MAX_PRINTED = 3;

interface Item {
  text: string;
  type: Promoted;
}

export function canPrint({ routine }: Scope): boolean {
  return routine.beside.canWrite("output");
}

export function print(scope: Scope, items: Item[]): string {
  noteWrite(scope, "output");
  const format = items.map(({ type }) => FORMATS[type]).join(" ");
  return `printf("${format}\\n", ${items.map(({ text }) => text).join(", ")});`;
}

export function printText(scope: Scope): string {
  const texts = scope.variables.filter(({ isText }) => isText);
  const variable = pickRecent(scope, texts);
  const literal = word(scope);
  const length = variable && "length" in variable.type ? variable.type.length : literal.length;
  const start = fullExpression(scope, () => bounded(scope, between(0, length - 1)));
  const text = atom(variable?.name ?? `"${literal}"`);
  noteWrite(scope, "output");
  return `printf("<%s>\\n", ${start.text === "0" ? text.text : infix(text, "+", start).text});`;
}

/** The variables of the innermost block, apart from some that have been printed already. */
export function showLocals(scope: Scope, except: Variable[] = []): string[] {
  const own = scope.variables.filter(
    (variable) =>
      (variable.depth === scope.depth || isStaticLocal(scope, variable)) &&
      !except.includes(variable),
  );
  return show(scope, own);
}

function isStaticLocal(scope: Scope, variable: Variable): boolean {
  return variable.depth === 0 && !scope.unit.globals.includes(variable);
}

export function show(scope: Scope, variables: Variable[]): string[] {
  if (!canPrint(scope)) return [];
  const mayRead = scope.routine.beside.canRead("memory");
  const shown = variables.flatMap((variable) =>
    (variable.cell || mayRead) && !variable.isText ? removable(scope, () => [variable]) : [],
  );
  if (shown.some(({ cell }) => !cell)) noteRead(scope, "memory");
  return showParts(
    scope,
    shown.map(({ name, type }) => ({ text: name, type })),
  );
}

interface Part {
  text: string;
  type: Type;
}

function showParts(scope: Scope, wholes: Part[]): string[] {
  const parts = wholes.flatMap((whole) => takeApart(scope, whole));
  const items = parts.flatMap(({ text, type }) =>
    type.kind === "scalar" ? [{ text, type: type.promoted }] : [],
  );
  const lines: string[] = [];
  while (items.length > 0) lines.push(print(scope, items.splice(0, MAX_PRINTED)));
  for (const { text, type } of parts) {
    if (type.kind !== "array") continue;
    const index = scope.routine.names.next("i j k");
    const body = showParts(scope, [{ text: `${text}[${index}]`, type: type.element }]);
    lines.push(...braced(countUp(scope, index, `${index} < ${type.length}`), body));
  }
  return lines;
}

/** Into scalars, and arrays that are worth a loop. A pointer shows the first scalar of its target. */
function takeApart(scope: Scope, { text, type }: Part): Part[] {
  const inner = (path: string, part: Type): Part[] =>
    takeApart(scope, { text: text + path, type: part });
  switch (type.kind) {
    case "scalar":
      return [{ text, type }];
    case "pointer":
      return inner("[0]", type.element).slice(0, 1);
    case "array":
      if (has(scope, "loops") && type.length > MAX_PRINTED) return [{ text, type }];
      return Array.from({ length: type.length }, (_, i) => inner(`[${i}]`, type.element)).flat();
    case "struct":
    case "union":
      return type.members.flatMap((member) => inner(`.${member.name}`, member.type));
  }
}
