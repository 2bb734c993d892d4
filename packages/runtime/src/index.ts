// Runs a program with the C library, in the interpreter or in the emulator. docs/library.md
// describes the library.

export { type BufferedIo, bufferedIo, type Io } from "@dragonet/mips";
export {
  type AssemblyOutcome,
  O32,
  type RunAssemblyOptions,
  runAssembly,
} from "./run-assembly.ts";
export { type RunTacOptions, runTac, verifyTac } from "./run-tac.ts";
