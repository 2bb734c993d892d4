// Three-address code, and what verifying or running it gives. A stage may import all of this.

export type { Fault, FaultKind, Outcome } from "./interpret/api.ts";
export type * from "./ir.ts";
export type * from "./location.ts";
export type * from "./optimiser.ts";
export { addressesOf, heldAs, isComparison, operandsOf, resultOf, SIZES } from "./shape.ts";
export type { Problem, ProblemCode } from "./verify/rules.ts";
