// What `run` and `debug` share: from files and flags to a program and the options to run it with.

import { dirname, extname, isAbsolute, join } from "node:path";
import { explainError } from "@dragonet/harness/files";
import {
  type AssembleOptions,
  assemble,
  type Program,
  type RunOptions,
  type Source,
} from "@dragonet/mips";
import { O32 } from "@dragonet/runtime";
import { compileFile, readSourceFile } from "../compile-file.ts";
import { printMessages } from "../messages.ts";
import type { Stages } from "../pipeline.ts";
import { UsageError } from "../usage.ts";

export interface MachineFlags {
  mine?: string;
  maxSteps: number;
  dialect: "auto" | "spim" | "mars";
  checkConvention?: boolean;
  delaySlots?: boolean;
  handlers: boolean;
  /** The folder whose files the program may open. */
  files?: string;
}

export interface Loaded {
  program: Program;
  options: RunOptions;
  /** The text of every file that a line may be in, by name. */
  sources: Map<string, Source>;
}

export const MAX_CODE_BYTES = 128 * 2 ** 20;
const ASSEMBLY = [".s", ".asm", ".mips", ".spim", ".a", ".inc"];

export function languageOf(files: string[]): "assembly" | "c" | "tac" | undefined {
  const endings = files.map((file) => extname(file).toLowerCase());
  if (endings.every((ending) => ASSEMBLY.includes(ending))) return "assembly";
  if (endings.join() === ".c") return "c";
  return endings.join() === ".tac" ? "tac" : undefined;
}

/** Prints the diagnostics, and gives null if there are errors. */
export function loadAssembly(files: string[], flags: MachineFlags): Loaded | null {
  if (flags.checkConvention && flags.delaySlots)
    throw new UsageError("--check-convention cannot be used with --delay-slots");
  const given = files.map((file) => readSourceFile(file, MAX_CODE_BYTES));
  const sources = new Map<string, Source>(given.map((source) => [source.name, source]));
  const include = (name: string, from: Source): Source | undefined =>
    findIncluded(name, from, sources);
  // Hand-written programs seldom keep o32's rules for alignment and the argument area.
  const options = runOptions(flags, flags.checkConvention ? {} : undefined);
  return link(given, sources, { dialect: flags.dialect, include }, options);
}

/** Likewise. */
export function loadC(file: string, flags: MachineFlags, stages: Stages): Loaded | null {
  if (flags.delaySlots || flags.dialect === "mars")
    throw new UsageError("--delay-slots and --dialect mars are for assembly");
  const product = compileFile(file, stages, "asm");
  if (product?.form !== "asm") return null;
  const original = readSourceFile(file, MAX_CODE_BYTES);
  const assembly = { name: `${file} (as assembly)`, text: product.value };
  const sources = new Map([original, assembly].map((source) => [source.name, source]));
  const options = { ...runOptions(flags, flags.checkConvention ? O32 : undefined), original };
  return link([assembly], sources, { dialect: "spim" }, options);
}

function runOptions(
  { maxSteps, delaySlots, handlers }: MachineFlags,
  convention: RunOptions["convention"],
): RunOptions {
  return { maxSteps, maxOutputBytes: Number.POSITIVE_INFINITY, convention, delaySlots, handlers };
}

function link(
  given: Source[],
  sources: Loaded["sources"],
  how: AssembleOptions,
  options: RunOptions,
): Loaded | null {
  const assembled = assemble(given, how);
  if (assembled.ok) return { program: assembled.program, options, sources };
  for (const name of new Set(assembled.diagnostics.map(({ file }) => file))) {
    const own = assembled.diagnostics.filter(({ file }) => file === name);
    printMessages(sources.get(name) ?? { name, text: "" }, own);
  }
  return null;
}

/** Looks beside the including file, then beside the first file, then in the current folder. */
function findIncluded(name: string, from: Source, sources: Loaded["sources"]): Source | undefined {
  const [first = "."] = sources.keys();
  const portable = name.replace(/\\+/g, "/");
  for (const folder of [dirname(from.name), dirname(first), "."]) {
    const path = isAbsolute(portable) ? portable : join(folder, portable);
    try {
      const source = sources.get(path) ?? readSourceFile(path, MAX_CODE_BYTES);
      sources.set(path, source);
      return source;
    } catch (error) {
      if (explainError(error) === null) throw error;
    }
  }
  return undefined;
}
