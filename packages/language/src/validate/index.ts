// Schemas for what a stage returns, for use on data that came from untrusted code.

export * from "./ast.ts";
export * from "./attributes.ts";
export { diagnosticSchema, spanSchema } from "./common.ts";
export * from "./grammar.ts";
export * from "./inference.ts";
export * from "./regular.ts";
export * from "./symbols.ts";
export * from "./tokens.ts";
export * from "./typed.ts";
