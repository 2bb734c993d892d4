// Schemas for what a stage returns, for use on data that came from untrusted code.

export * from "./common.ts";
