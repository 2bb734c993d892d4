export type * from "./ir.ts";
export type * from "./location.ts";
export type * from "./optimiser.ts";
export { addressesOf, heldAs, isComparison, operandsOf, resultOf, SIZES } from "./shape.ts";
