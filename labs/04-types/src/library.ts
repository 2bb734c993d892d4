// The types of the names that `#include` brings into scope.

import { LIBRARY, type LibraryEntry, required } from "@dragonet/language";

export function libraryEntry(name: string): LibraryEntry {
  const entry = LIBRARY.find((candidate) => candidate.name === name);
  return required(entry, `library name ${name}`);
}
