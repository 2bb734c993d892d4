// The types of the names that `#include` brings into scope.

import { LIBRARY, type LibraryEntry, required } from "@dragonet/language";

/** Every other library function that takes a pointer takes a pointer to `const`. */
const WITHOUT_CONST = ["realloc", "free", "memset"];

export function libraryEntry(name: string): LibraryEntry {
  const entry = LIBRARY.find((candidate) => candidate.name === name);
  return required(entry, `library name ${name}`);
}

/**
 * `LIBRARY` leaves `const` out, as the core language does. C's headers have it, so no prototype
 * that the core language can write agrees with theirs for such a function.
 */
export function takesConst(entry: LibraryEntry): boolean {
  if (entry.kind !== "function" || WITHOUT_CONST.includes(entry.name)) return false;
  return (entry.type.parameters ?? []).some(({ kind }) => kind === "pointer");
}
