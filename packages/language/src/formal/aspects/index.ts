// The notation of lab 12: what a grammar is written in. The lab gives it a meaning.

export * from "./aspect.ts";
export * from "./attributes.ts";
export * from "./productions.ts";
export * from "./results.ts";
export * from "./rules.ts";
export * from "./visits.ts";
