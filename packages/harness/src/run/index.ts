// Running a submission's lab against its cases, on the trust model of `docs/grading.md`.

export { detectIsolation, type Isolation } from "./isolation.ts";
export { cut, LIMITS } from "./limits.ts";
export { type LocalLab, loadLocally } from "./local.ts";
export { createHost, type Host } from "./sandbox.ts";
export {
  checkSourceLimits,
  isClutter,
  isSourceFile,
  readSources,
  type Sources,
  withImportedLabs,
} from "./sources.ts";
export { caseSchema } from "./stored.ts";
export {
  type Case,
  type CaseResult,
  describeMisfit,
  failAll,
  runSuite,
  type Suite,
  streamSuite,
} from "./suite.ts";
export { isStackOverflow } from "./trace.ts";
