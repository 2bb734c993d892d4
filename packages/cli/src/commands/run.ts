import { InputError } from "@dragonet/harness/files";
import { type Exit, run } from "@dragonet/mips";
import { runTac, verifyTac } from "@dragonet/runtime";
import { parseProgram } from "@dragonet/tac/text";
import { readSourceFile } from "../compile-file.ts";
import type { Kit } from "../kit.ts";
import { withLargeStack } from "../large-stack.ts";
import { printMessages, type SourceFile } from "../messages.ts";
import {
  type Loaded,
  languageOf,
  loadAssembly,
  loadC,
  MAX_CODE_BYTES,
  type MachineFlags,
} from "../mips/load.ts";
import { faultHeading, faultReport, statisticsLines } from "../mips/reports.ts";
import { TerminalIo } from "../mips/terminal-io.ts";
import { type CompilerFlags, chooseCompiler, chooseOptimiser } from "../optimiser.ts";
import type { Optimiser } from "../pipeline.ts";
import { printable, printError } from "../terminal.ts";
import { UsageError } from "../usage.ts";

interface RunOptions extends MachineFlags, CompilerFlags {
  stats?: boolean;
}

const FAULT_STATUS = 70;

export async function runCommand(files: string[], options: RunOptions, kit: Kit): Promise<number> {
  const [file = ""] = files;
  switch (languageOf(files)) {
    case "assembly":
      if (options.optimise) throw new UsageError("-O is for C and three-address code");
      return runMips(loadAssembly(files, options), options);
    case "c": {
      const stages = await chooseCompiler(kit, options);
      return withLargeStack(async () => runMips(loadC(file, options, stages), options));
    }
    case "tac": {
      const optimiser = await chooseOptimiser(kit, options);
      const source = readSourceFile(file, MAX_CODE_BYTES);
      return withLargeStack(async () => runThreeAddress(source, options, optimiser));
    }
    case undefined:
      throw new UsageError(
        "run takes one .c file, one .tac file, or any number of .s or .asm files",
      );
  }
}

function runMips(loaded: Loaded | null, options: RunOptions): number {
  if (loaded === null) return 1;
  const io = new TerminalIo(options.files);
  const result = run(loaded.program, io, {
    ...loaded.options,
    statistics: options.stats,
  });
  if (result.kind === "fault") io.report(faultReport(result));
  const status = finish(result, options, io);
  if (result.statistics) printError(statisticsLines(result.statistics, result.steps).join("\n"));
  return status;
}

function runThreeAddress(
  file: SourceFile,
  options: RunOptions,
  optimiser: Optimiser | null,
): number {
  if (options.checkConvention) throw new UsageError("--check-convention is for C and assembly");
  const { program, errors, lineOf } = parseProgram(file.text);
  const problems = (program ? verifyTac(program) : []).map((problem) => ({
    ...problem,
    line: lineOf(problem) ?? 1,
    column: 1,
  }));
  printMessages(file, [...errors, ...problems]);
  if (!program || problems.length > 0) return 1;
  if (!program.functions.some(({ name }) => name === "main")) {
    throw new InputError(`${file.name} has no function main`);
  }
  const io = new TerminalIo();
  const result = runTac(optimiser?.optimise(program) ?? program, {
    io,
    maxSteps: options.maxSteps,
  });
  if (result.kind === "fault" && optimiser) {
    // Optimised instructions are not those of the file, so no line of it can be shown.
    io.report(faultHeading(`${file.name}, in ${result.function}`, result));
  } else if (result.kind === "fault") {
    // A fault inside the library is shown at the program's call.
    const line = [result, ...result.callers].map(lineOf).find((found) => found !== null) ?? 1;
    io.report(faultHeading(`${file.name}:${line}`, result));
    printError(printable(file.text.split(/\r\n|\r|\n/)[line - 1] ?? ""));
  }
  return finish(result, options, io);
}

function finish(
  result: Exit | { kind: "fault"; steps: number },
  options: RunOptions,
  io: TerminalIo,
): number {
  if (options.stats) io.report(`instructions: ${result.steps}`);
  return result.kind === "exit" ? result.status : FAULT_STATUS;
}
