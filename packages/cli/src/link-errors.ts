// What a linker would refuse, placed in the C source.

import { type Diagnostic, nodesOf, required, type Token, type typed } from "@dragonet/language";
import { isLibraryFunction } from "@dragonet/runtime/link";
import type * as tac from "@dragonet/tac";

/** These are found before lowering, which can only name a global that the program defines. */
export function findUndefinedVariables(program: typed.Program, tokens: Token[]): Diagnostic[] {
  if (!tokens.some(({ text }) => text === "extern")) return [];
  const known = new Set(program.globals.map(({ symbol }) => symbol));
  return nodesOf(program).flatMap((node): Diagnostic[] => {
    if (node.kind !== "variable" || node.storage !== "static" || known.has(node.symbol)) return [];
    known.add(node.symbol);
    const message = `'${node.name}' is never defined, and several translation units are not supported`;
    return [{ code: "undefined-variable", span: node.span, message }];
  });
}

export function findLinkErrors(program: tac.Program, tokens: Token[]): Diagnostic[] {
  const defined = new Set(program.functions.map(({ name }) => name));
  const end = required(tokens.at(-1), "end token").span;
  const errors: Diagnostic[] = [];
  const missing = firstUsesOutside(program, defined);
  for (const { kind, text, span } of missing.size > 0 ? tokens : []) {
    if (kind !== "identifier" || span.line < (missing.get(text) ?? Infinity)) continue;
    missing.delete(text);
    errors.push({ code: "undefined-function", span, message: neverDefined(text) });
  }
  // A student's lowering need not record lines truthfully.
  for (const name of missing.keys()) {
    errors.push({ code: "undefined-function", span: end, message: neverDefined(name) });
  }
  if (!defined.has("main")) {
    errors.push({ code: "missing-main", span: end, message: "the program has no function main" });
  }
  return errors;
}

function neverDefined(name: string): string {
  return `'${name}' is used, but is neither defined nor in the library`;
}

/** For each function that nothing defines, the line where it is first called or pointed to. */
function firstUsesOutside(program: tac.Program, defined: Set<string>): Map<string, number> {
  const objects = new Set(program.globals.map(({ name }) => name));
  const lines = new Map<string, number>();
  const note = (name: string, line = 0): void => {
    if (defined.has(name) || objects.has(name) || isLibraryFunction(name)) return;
    if (!lines.has(name)) lines.set(name, line);
  };
  for (const { body } of program.functions) {
    for (const each of body) {
      if (each.op === "call" && each.callee.kind === "function") note(each.callee.name, each.line);
      if (each.op === "address" && each.address.kind === "global")
        note(each.address.name, each.line);
    }
  }
  for (const { data } of program.globals) {
    for (const datum of data) if (datum.kind === "address") note(datum.global);
  }
  return lines;
}
