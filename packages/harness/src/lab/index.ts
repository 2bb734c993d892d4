// Everything that a lab's `lab.ts` and `staff.ts` need from the harness.

export * from "./compare.ts";
export * from "./definition.ts";
export {
  commentsLabelled,
  confirmDiagnostics,
  type ExpectedRun,
  expectedRun,
} from "./expectations.ts";
export * from "./generator.ts";
export * from "./staff.ts";
export { type Judgement, PASSED, type Verdict, wrong } from "./verdict.ts";
export * from "./workbench.ts";
