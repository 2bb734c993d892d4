// The library is kept as one piece for each function and each global, so that a program is linked
// with only what it reaches.

import { LIBRARY, required } from "@dragonet/language";

export interface Linkable {
  name: string;
  /** The other pieces that it mentions. */
  uses: string[];
}

export interface Piece extends Linkable {
  text: string;
}

/** For each, the C function `NAME_list` takes the `fixed` arguments and a pointer to the rest. */
export const VARIADIC = LIBRARY.flatMap(({ name, type }) =>
  type.kind === "function" && type.variadic ? { name, fixed: type.parameters?.length ?? 0 } : [],
);

/** Whether a program may call this function without defining it. */
export function isLibraryFunction(name: string): boolean {
  return LIBRARY.some((entry) => entry.name === name && entry.kind === "function");
}

/** The pieces called `roots`, and all that they use in turn, in the order of `pieces`. */
export function reachable<Item extends Linkable>(
  pieces: readonly Item[],
  roots: Iterable<string>,
): Item[] {
  const byName = new Map(pieces.map((piece) => [piece.name, piece]));
  const names = new Set(roots);
  // A Set's iterator also visits what is added while it runs.
  for (const name of names) {
    for (const used of required(byName.get(name), `library piece ${name}`).uses) names.add(used);
  }
  return pieces.filter(({ name }) => names.has(name));
}
