export type * from "./ir.ts";
export type * from "./location.ts";
