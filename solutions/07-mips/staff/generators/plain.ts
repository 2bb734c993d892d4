// What shrinking may do to a finished program: take out single lines, put constants in place of
// input, and put the exit status in place of printing.
//
// No line is checked for being needed. The verifier and the interpreter refuse a program that
// lacks a label, a `return` or a temporary's value.

import type { Random } from "@dragonet/harness/lab";
import { keeps } from "../../../generators/switches.ts";

/** The lines that are left. One that is not `removable` always is. */
export function thinned(
  random: Random,
  lines: string[],
  removable: (line: string) => boolean,
): string[] {
  // In a node of their own, these switches are tried after those that stand beside it.
  return random.node("lines", () =>
    lines.filter((line) => !removable(line) || keeps(random, "line")),
  );
}

/** Data stay, since a difference of two addresses must not become an address. */
export function isInstruction(line: string): boolean {
  return /^(?: +(?! |\d+: )|\S+:$)/.test(line);
}

/** The interpreter does not notice this, so each load from a slot must have kept its store. */
export function readsUnsetSlot(code: string[]): boolean {
  let stored = new Set<string>();
  for (const line of code) {
    const [target = "", source = ""] = line.trim().split(" = ");
    if (line.startsWith("function ")) stored = new Set();
    if (source.startsWith("[$") && !stored.has(source)) return true;
    stored.add(target);
  }
  return false;
}

export function withoutGet(code: string[], { x, y }: { x: number; y: number }): string[] {
  return code.map((line) =>
    line.replace("x = call get()", `x = ${x}`).replace("y = call get()", `y = ${y}`),
  );
}

export function withPrintf(code: string[]): string[] {
  return code.flatMap((line) => {
    const shown = shownBy(line);
    if (shown === undefined) return line;
    return ["    format = &[@show.format]", `    call printf(format, ${shown})`];
  });
}

/** `main`, which comes first, returns the last thing that it showed. Any other function exits. */
export function withStatus(code: string[]): string[] {
  const end = code.indexOf("}");
  const main = code.slice(0, end);
  const status = main.map(shownBy).findLast((shown) => shown !== undefined) ?? 0;
  const quiet = main.filter((line) => shownBy(line) === undefined);
  return [
    ...quiet.map((line) => line.replace("return 0", `return ${status}`)),
    ...code.slice(end).map((line) => line.replace("call show(", "call exit(")),
  ];
}

function shownBy(line: string): string | undefined {
  return /call show\((.*)\)/.exec(line)?.[1];
}

/** Only `main`, and the functions and globals that it leads to. */
export function reachable(code: string[]): string[] {
  const definitions = code.join("\n").split(/\n(?=function |global )/);
  const reached = new Set(definitions.slice(0, 1));
  for (const user of reached) {
    for (const other of definitions) if (mentions(user, other)) reached.add(other);
  }
  return definitions.filter((each) => reached.has(each)).flatMap((each) => each.split("\n"));
}

function mentions(user: string, definition: string): boolean {
  const [, name] = definition.split(/[ (]/);
  return [`call ${name}(`, `@${name}]`, `@${name} `].some((use) => user.includes(use));
}
