// A MIPS32 assembler, emulator, calling-convention checker and debugger, none of which needs Node.
// docs/mips.md and docs/debugger.md are the reference.
//
//   const assembled = assemble([{ name: "prog.s", text }]);
//   if (assembled.ok) run(assembled.program, bufferedIo(input), { convention: {} });

export { type Assembled, assemble } from "./assembler/assemble.ts";
export type { Diagnostic, DiagnosticCode } from "./assembler/diagnostics.ts";
export { type AssembleOptions, assembleUnit, type Unit } from "./assembler/unit.ts";
export type { ConventionOptions } from "./convention/checker.ts";
export { Debugger, type DebuggerOptions, type Pause } from "./debug/debugger.ts";
export type { Host } from "./debug/recording.ts";
export type { Watched } from "./debug/watches.ts";
export type { ConventionRule, FaultKind } from "./emulator/fault.ts";
export {
  type BufferedIo,
  bufferedIo,
  type FileMode,
  type Io,
  type OpenFile,
} from "./emulator/io.ts";
export { type Exit, type RunOptions, type RunResult, run } from "./emulator/run.ts";
export { hex, LIMITS } from "./layout.ts";
export { type Dialect, type Location, linesOf, type Program, type Source } from "./program.ts";
export type { Fault, Frame, RegisterValue } from "./report/faults.ts";
export type { Position } from "./report/source-map.ts";
export type { Statistics } from "./report/statistics.ts";
