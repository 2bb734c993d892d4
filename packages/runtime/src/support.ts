// Chooses the assembly that a generated program needs after it.
//
// A program's symbols start with `c_` and the library's with `rt_`, and the library only ever
// calls itself by its own names. A function gets its `c_` name as well when the program mentions
// that name without defining it. So a program may define its own `strlen` and printf still works.

import { ASSEMBLY } from "../generated/assembly.ts";
import { isLibraryFunction, type Piece, reachable } from "./pieces.ts";
import { START_UP, SYSTEM, WITHOUT_FLOATING } from "./system.ts";

/** A source for the assembler. The same name always comes with the same text. */
export interface Support {
  name: string;
  text: string;
}

export function supportFor(assembly: string): Support[] {
  const wanted = libraryImports(assembly);
  const library = mayConvertFloating(assembly) ? WHOLE : INTEGER_ONLY;
  const pieces = reachable(library, wanted).map((piece): Support => {
    const { name, text } = piece;
    if (WITHOUT_FLOATING.includes(piece)) return { name: `library (no ${name})`, text };
    if (!wanted.has(name)) return { name: `library (${name})`, text };
    return { name: `library ${name}`, text: text.replace(`rt_${name}:`, `c_${name}:\n$&`) };
  });
  return [{ name: "library start-up", text: START_UP }, ...pieces];
}

const WHOLE: readonly Piece[] = [...SYSTEM, ...ASSEMBLY];
const INTEGER_ONLY = WHOLE.map(
  (piece) => WITHOUT_FLOATING.find(({ name }) => name === piece.name) ?? piece,
);

/**
 * The floating conversions are most of printf and scanf, so they are linked only if the program
 * names a floating-point register or has a string with such a conversion in it.
 */
function mayConvertFloating(assembly: string): boolean {
  const joined = assembly.replace(/"\s+\.asciiz?\s+"/g, "");
  return /\$f\d|%[-+ #*.\d]{0,40}l?[aefg]/i.test(joined);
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
