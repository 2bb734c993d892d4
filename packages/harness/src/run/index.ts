// Running a submission's lab against its cases, on the trust model of `docs/grading.md`.

export { LIMITS } from "./limits.ts";
export { createHost, type Host } from "./sandbox.ts";
export { isClutter, readSources, type Sources, withImportedLabs } from "./sources.ts";
export { type Case, type CaseResult, failAll, runSuite, type Suite } from "./suite.ts";
