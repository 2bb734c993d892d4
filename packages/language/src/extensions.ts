/** The parts of C beyond the core language. */
export const EXTENSIONS = [
  "switch",
  "goto",
  "enum",
  "union",
  "typedef",
  "storage",
  "const",
  "integers",
  "floating",
  "struct-values",
  "function-pointers",
  "c99",
] as const;

export type Extension = (typeof EXTENSIONS)[number];
