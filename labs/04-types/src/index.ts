// Lab 4: type equivalence, and the type checker for C.

export { equivalenceClasses } from "./equivalence.ts";
export { check } from "./program.ts";
