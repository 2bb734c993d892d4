// The debugger, and what Dragonet's own tools need to show a machine. None of this is promised.

export { assembleUnit, type Unit } from "./assembler/unit.ts";
export { Debugger, type Pause } from "./debug/debugger.ts";
export type { Watched } from "./debug/watches.ts";
export type { FileMode, OpenFile } from "./emulator/io.ts";
export { hex } from "./layout.ts";
export { type Location, linesOf } from "./program.ts";
export type { Frame, RegisterValue } from "./report/faults.ts";
export type { Position } from "./report/source-map.ts";
export type { Statistics } from "./report/statistics.ts";
