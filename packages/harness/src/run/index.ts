// Running a submission's lab against its cases, on the trust model of `docs/trust.md`.

export { bundle } from "./bundle.ts";
export { isBesideCase, MAX_CASE_BYTES, pathsBeside, readCaseFile } from "./case-file.ts";
export { caseSchema } from "./case-schema.ts";
export { detectIsolation, type Isolation } from "./isolation.ts";
export { cut, LIMITS } from "./limits.ts";
export { type LocalLab, loadLocally } from "./local.ts";
export type { Reply } from "./protocol.ts";
export { createHost, type Host, Sandbox } from "./sandbox.ts";
export { readSavedCase, SAVED_CASE_ENDING, saveCase } from "./saved-case.ts";
export { Session } from "./session.ts";
export {
  checkSourceLimits,
  isClutter,
  isSourceFile,
  readSources,
  type Sources,
  withImportedLabs,
} from "./sources.ts";
export {
  type Case,
  type CaseResult,
  cpuLimit,
  describeMisfit,
  failAll,
  judgeReply,
  runSuite,
  type Suite,
  streamSuite,
} from "./suite.ts";
export { isStackOverflow } from "./trace.ts";
