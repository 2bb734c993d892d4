// Links, assembles and runs the text that a code generator wrote.

import {
  assemble,
  type ConventionOptions,
  type Diagnostic,
  type Io,
  type RunOptions,
  type RunResult,
  run,
} from "@dragonet/mips";
import { assembleUnit, type Unit } from "@dragonet/mips/internal";
import { type Support, supportFor } from "./support.ts";

/** Every rule of the convention that compiled code must keep. */
export const O32: ConventionOptions = { stackAlignment: 8, argumentArea: true };

export interface RunAssemblyOptions extends RunOptions {
  io: Io;
  /** What errors and faults call the text. Parts of the library have names of their own. */
  file?: string;
}

export type AssemblyOutcome =
  RunResult | { kind: "not-assembled"; diagnostics: readonly Diagnostic[] };

export function runAssembly(text: string, options: RunAssemblyOptions): AssemblyOutcome {
  const { io, file = "program.s", ...runOptions } = options;
  // The dialect is pinned, so that nothing in a generator's text changes the rules that it runs by.
  const assembled = assemble([{ name: file, text }, ...supportFor(text).map(unitOf)], {
    dialect: "spim",
  });
  if (!assembled.ok) return { kind: "not-assembled", diagnostics: assembled.diagnostics };
  return run(assembled.program, io, runOptions);
}

/** Each part of the library is assembled once, when a program first needs it. */
const units = new Map<string, Unit>();

function unitOf(support: Support): Unit {
  const unit = units.get(support.name) ?? assembleUnit(support);
  units.set(support.name, unit);
  return unit;
}
