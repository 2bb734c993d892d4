// What stands round the random part of a program: its headers, and how `main` gets its numbers.
// A drawn program reads them and prints. A shrunk one may do neither.

import type { Unit } from "./scope.ts";
import { braced, wrap } from "./text.ts";
import { INT, UNSIGNED } from "./types.ts";

export interface Input {
  name: string;
  isUnsigned: boolean;
  value: number;
}

export function inputText(inputs: Input[]): string {
  return inputs.map(({ value }) => value).join(" ");
}

export function reading(inputs: Input[]): string[] {
  const format = inputs.map(({ isUnsigned }) => (isUnsigned ? "%u" : "%d")).join(" ");
  const targets = inputs.map(({ name }) => `&${name}`).join(", ");
  return [
    ...declared(inputs, ({ name }) => name),
    `scanf("${format}", ${targets}); // input: ${inputText(inputs)}`,
  ];
}

/** Those inputs that `body` mentions, as variables that start with their values. */
export function constants(inputs: Input[], body: string[]): string[] {
  const words = new Set(body.join(" ").split(/\\n|\W/));
  const used = inputs.filter(({ name }) => words.has(name));
  return declared(used, (input) => `${input.name} = ${literal(input)}`);
}

function literal({ isUnsigned, value }: Input): string {
  if (isUnsigned) return `${value}u`;
  return value === INT.range.min ? `${value + 1} - 1` : `${value}`;
}

function declared(inputs: Input[], declarator: (input: Input) => string): string[] {
  return [INT, UNSIGNED].flatMap((type) => {
    const own = inputs.filter(({ isUnsigned }) => isUnsigned === (type === UNSIGNED));
    return own.length > 0 ? `${type.name} ${own.map(declarator).join(", ")};` : [];
  });
}

/** If `main` ends by printing one whole number, it returns that instead. */
export function withStatus(body: string[]): string[] {
  const ending = /^printf\("%l?[du]\\n", (.*)\);\nreturn 0;$/.exec(body.slice(-2).join("\n"));
  return ending ? [...body.slice(0, -2), `return ${ending[1]};`] : body;
}

/** `gap` goes between the definitions. */
export function fileText(unit: Unit, main: string[], gap: string): string {
  const code = [unit.definitions, ...unit.functions, braced("int main(void)", main)];
  const needsStdio = code.flat().some((line) => /\b(printf|scanf)\(/.test(line));
  const headers = new Set([...(needsStdio ? ["stdio.h"] : []), ...unit.headers]);
  return [[...headers].map((header) => `#include <${header}>`), ...code]
    .filter((section) => section.length > 0)
    .map((section) => `${section.map(wrap).join("\n")}\n`)
    .join(gap);
}
