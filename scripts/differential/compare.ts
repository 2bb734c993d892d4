import { runBatch, type Toolchain } from "./gcc.ts";
import { type Result, runReferences } from "./references.ts";
import type { Sample } from "./samples.ts";

/** A sentence for each way of running a program that fails, or differs from the interpreter. */
export function disagreements(samples: Sample[], toolchains: Toolchain[]): string[] {
  const batches = toolchains.map((toolchain) => ({
    name: toolchain.name,
    results: runBatch(toolchain, samples),
  }));
  return samples.flatMap((sample, index) => {
    const all = runReferences(sample);
    for (const { name, results } of batches) {
      all.set(name, results[index] ?? { failure: "it printed nothing" });
    }
    const [first] = all.values();
    return [...all].flatMap(([name, result]) => {
      const problem = difference(result, first);
      return problem ? `seed ${sample.seed}: ${name} ${problem}` : [];
    });
  });
}

function difference(result: Result, expected: Result | undefined): string | null {
  if ("failure" in result) return `fails: ${result.failure}`;
  if (!expected || "failure" in expected || result.printed === expected.printed) return null;
  const [lines, wanted] = [result.printed.split("\n"), expected.printed.split("\n")];
  const at = lines.findIndex((line, index) => line !== wanted[index]);
  return `has "${lines[at]}" on line ${at + 1}, where the interpreter has "${wanted[at]}"`;
}
