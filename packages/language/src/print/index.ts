// Readable text forms of what each stage returns.

export * from "./ast.ts";
export * from "./attributes.ts";
export * from "./symbols.ts";
export * from "./tokens.ts";
export * from "./typed.ts";
