// `npm run bench`: each target is a ratio of two figures from this run. docs/benchmarks.md has the
// method. Name benchmarks to run only those.

import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { messageOf } from "@dragonet/harness/files";
import { benchAttributes } from "./attributes.ts";
import { benchCompile } from "./compile.ts";
import { benchCounterexamples } from "./counterexamples.ts";
import { benchEmulator } from "./emulator.ts";
import { benchClass, benchRegrade, benchSubmission } from "./grade.ts";
import { benchGrammars } from "./grammars.ts";
import { benchInference } from "./inference.ts";
import type { Target } from "./measure.ts";
import { benchOptimiser } from "./optimiser.ts";
import { benchWatch } from "./watch.ts";

const BENCHMARKS: Record<string, (folder: string) => Target[] | Promise<Target[]>> = {
  compile: benchCompile,
  emulator: benchEmulator,
  submission: benchSubmission,
  regrade: benchRegrade,
  class: benchClass,
  counterexamples: benchCounterexamples,
  watch: benchWatch,
  optimiser: benchOptimiser,
  grammars: benchGrammars,
  attributes: benchAttributes,
  inference: benchInference,
};

function report({ name, ratio, atMost, from }: Target): void {
  const verdict = ratio <= atMost ? "met" : "MISSED";
  console.log(
    `${name.padEnd(44)} ${ratio.toFixed(2).padStart(7)}  at most ${atMost}: ${verdict}  (${from})`,
  );
  if (ratio > atMost) process.exitCode = 1;
}

const named = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), "dragonet-bench-"));
console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}`);
try {
  for (const name of named.length > 0 ? named : Object.keys(BENCHMARKS)) {
    const benchmark = BENCHMARKS[name];
    if (!benchmark) throw new Error(`the benchmarks are ${Object.keys(BENCHMARKS).join(", ")}`);
    for (const result of await benchmark(folder)) report(result);
  }
} catch (error) {
  console.error(`error: ${messageOf(error)}`);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
