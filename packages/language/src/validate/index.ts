// Schemas for what a stage returns, for use on data that came from untrusted code.

export * from "./common.ts";
export * from "./regular.ts";
export * from "./symbols.ts";
export * from "./tokens.ts";
export * from "./typed.ts";
export * from "./attributes.ts";
export * from "./ast.ts";
export * from "./grammar.ts";
