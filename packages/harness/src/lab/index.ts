// Everything that a lab's `lab.ts` and `staff.ts` need from the harness.

export * from "./compare.ts";
export * from "./definition.ts";
export * from "./expectations.ts";
export * from "./generator.ts";
export * from "./staff.ts";
export * from "./verdict.ts";
export * from "./views.ts";
