// A MIPS32 assembler, emulator and calling-convention checker, none of which needs Node.
// docs/mips.md is the reference.
//
//   const assembled = assemble([{ name: "prog.s", text }]);
//   if (assembled.ok) run(assembled.program, bufferedIo(input), { convention: {} });

export { type Assembled, assemble } from "./assembler/assemble.ts";
export type { Diagnostic } from "./assembler/diagnostics.ts";
export type { AssembleOptions } from "./assembler/unit.ts";
export type { ConventionOptions } from "./convention/checker.ts";
export { type BufferedIo, bufferedIo, type Io } from "./emulator/io.ts";
export { type Exit, type RunOptions, type RunResult, run } from "./emulator/run.ts";
export type { Program, Source } from "./program.ts";
export type { Fault } from "./report/faults.ts";
