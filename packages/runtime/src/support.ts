// Chooses the assembly that a generated program needs after it.
//
// A program's symbols start with `c_` and the library's with `rt_`, and the library only ever
// calls itself by its own names. A function gets its `c_` name as well when the program mentions
// that name without defining it. So a program may define its own `strlen` and printf still works.

import { ASSEMBLY } from "../generated/assembly.ts";
import { isLibraryFunction, reachable } from "./pieces.ts";
import { START_UP, SYSTEM } from "./system.ts";

/** A source for the assembler. The same name always comes with the same text. */
export interface Support {
  name: string;
  text: string;
}

export function supportFor(assembly: string): Support[] {
  const wanted = libraryImports(assembly);
  const pieces = reachable([...SYSTEM, ...ASSEMBLY], wanted).map(({ name, text }): Support => {
    if (!wanted.has(name)) return { name: `library (${name})`, text };
    return { name: `library ${name}`, text: text.replace(`rt_${name}:`, `c_${name}:\n$&`) };
  });
  return [{ name: "library start-up", text: START_UP }, ...pieces];
}

/** A comment or a string, to be skipped, or else a symbol with whatever would define it. */
const SYMBOLS = /#.*|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|(\.l?comm\s+)?(?<![\w.$])c_([\w.$]+)([ \t]*:)?/g;

function libraryImports(assembly: string): Set<string> {
  const mentioned = new Set<string>();
  const defined = new Set<string>();
  for (const [, directive, name, colon] of assembly.matchAll(SYMBOLS)) {
    if (name !== undefined) (directive || colon ? defined : mentioned).add(name);
  }
  return new Set([...mentioned].filter((name) => !defined.has(name) && isLibraryFunction(name)));
}
