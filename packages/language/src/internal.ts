// For Dragonet's own tools. None of this is promised.

export type { CodeInfo } from "./codes/info.ts";
export { CODES_BY_STAGE, codeInfo, type DiagnosticStage, isDiagnosticCode } from "./diagnostics.ts";
export { excerpt } from "./excerpt.ts";
export { checkHeaderWords, checkNotEmpty } from "./subset.ts";
export { NOT_IMPLEMENTED } from "./unfinished.ts";
export { findTooDeep } from "./walk.ts";
