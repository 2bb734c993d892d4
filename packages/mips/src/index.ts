// A MIPS32 assembler, emulator and calling-convention checker. docs/mips.md is the reference.
//
//   const assembled = assemble([{ name: "prog.s", text }]);
//   if (assembled.ok) run(assembled.program, bufferedIo(input), { convention: {} });

export { type Assembled, assemble } from "./assembler/assemble.ts";
export type { Diagnostic, DiagnosticCode } from "./assembler/diagnostics.ts";
export { assembleUnit, type Unit } from "./assembler/unit.ts";
export type { ConventionOptions } from "./convention/checker.ts";
export type { ConventionRule, FaultKind } from "./emulator/fault.ts";
export { type BufferedIo, bufferedIo, type Io } from "./emulator/io.ts";
export { type Exit, type Fault, type RunOptions, type RunResult, run } from "./emulator/run.ts";
export { LIMITS } from "./layout.ts";
export type { Location, Program, Source } from "./program.ts";
