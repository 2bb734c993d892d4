// What Dragonet's own tools need to know about labs. None of this is promised.

export { expectedDiagnostics, neededExtensions } from "./expectations.ts";
export type * from "./traces.ts";
export { VERDICTS } from "./verdict.ts";
