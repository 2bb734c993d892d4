/** The parts of C beyond the core language. */
export type Extension =
  | "switch"
  | "goto"
  | "enum"
  | "union"
  | "typedef"
  | "storage"
  | "const"
  | "integers"
  | "floating"
  | "struct-values"
  | "function-pointers"
  | "c99";
