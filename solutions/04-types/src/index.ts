// Lab 4: type equivalence, and the type checker for C.

export { check } from "./program.ts";
