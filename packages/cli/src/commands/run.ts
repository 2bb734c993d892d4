import { extname } from "node:path";
import { InputError } from "@dragonet/harness/files";
import { assemble, type Io, type RunResult, run, type Source } from "@dragonet/mips";
import { O32, runTac, verifyTac } from "@dragonet/runtime";
import { parseProgram } from "@dragonet/tac/text";
import { compileFile, readSourceFile } from "../compile-file.ts";
import type { Kit } from "../kit.ts";
import { withLargeStack } from "../large-stack.ts";
import { printMessages, type SourceFile } from "../messages.ts";
import { paint, printable, printError, readStdin, STDERR, STDOUT, writeAll } from "../terminal.ts";
import { UsageError } from "../usage.ts";

export interface RunOptions {
  maxSteps: number;
  checkConvention?: boolean;
  stats?: boolean;
}

const FAULT_STATUS = 70;
const MAX_CODE_BYTES = 128 * 2 ** 20;
const ASSEMBLY = [".s", ".asm"];

const terminal: Io = { read: readStdin, write: (bytes) => writeAll(STDOUT, bytes) };

export async function runCommand(files: string[], options: RunOptions, kit: Kit): Promise<number> {
  const endings = files.map((file) => extname(file).toLowerCase());
  if (endings.every((ending) => ASSEMBLY.includes(ending))) {
    const sources = files.map((file) => readSourceFile(file, MAX_CODE_BYTES));
    return runMips(sources, options, "hand-written");
  }
  const [file = ""] = files;
  if (endings.join() === ".c") return runC(file, options, kit);
  if (endings.join() === ".tac")
    return runThreeAddress(readSourceFile(file, MAX_CODE_BYTES), options);
  throw new UsageError("run takes one .c file, one .tac file, or any number of .s files");
}

async function runC(file: string, options: RunOptions, kit: Kit): Promise<number> {
  const stages = await kit.stages();
  return withLargeStack(async () => {
    const product = compileFile(file, stages, "asm");
    if (product?.form !== "asm") return 1;
    return runMips([{ name: `${file} (as assembly)`, text: product.value }], options, "compiled");
  });
}

function runMips(
  sources: Source[],
  options: RunOptions,
  origin: "compiled" | "hand-written",
): number {
  const assembled = assemble(sources);
  if (!assembled.ok) {
    for (const source of sources) {
      const own = assembled.diagnostics.filter(({ file }) => file === source.name);
      printMessages(source, own);
    }
    return 1;
  }
  // Hand-written programs seldom keep o32's rules for alignment and the argument area.
  const rules = origin === "compiled" ? O32 : {};
  const result = run(assembled.program, terminal, {
    maxSteps: options.maxSteps,
    maxOutputBytes: Number.POSITIVE_INFINITY,
    convention: options.checkConvention ? rules : undefined,
  });
  if (result.kind === "fault") {
    const { file, line, text } = result.location;
    printFault(`${file}:${line}`, result, text);
  }
  return finish(result, options);
}

function runThreeAddress(file: SourceFile, options: RunOptions): number {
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
  const result = runTac(program, { io: terminal, maxSteps: options.maxSteps });
  if (result.kind === "fault") {
    // A fault inside the library is shown at the program's call.
    const line = [result, ...result.callers].map(lineOf).find((found) => found !== null) ?? 1;
    printFault(`${file.name}:${line}`, result, file.text.split(/\r\n|\r|\n/)[line - 1] ?? "");
  }
  return finish(result, options);
}

function printFault(place: string, fault: { fault: string; message: string }, text: string): void {
  const cause = printable(`${fault.message} [${fault.fault}]\n${text}`);
  printError(`${printable(place)}: ${paint("red", "fault:", STDERR)} ${cause}`);
}

function finish(
  result: Extract<RunResult, { kind: "exit" }> | { kind: "fault"; steps: number },
  options: RunOptions,
): number {
  if (options.stats) printError(`instructions: ${result.steps}`);
  return result.kind === "exit" ? result.status : FAULT_STATUS;
}
