// Prints the milliseconds that the grader pays to assemble, link and start the assembly in a file,
// once warm.

import { readFileSync } from "node:fs";
import { bufferedIo, O32, runAssembly } from "@dragonet/runtime";

const ROUNDS = 400;
const text = readFileSync(process.argv[2] ?? "", "utf8");
const times = Array.from({ length: ROUNDS }, () => {
  const start = performance.now();
  const outcome = runAssembly(text, { io: bufferedIo(), convention: O32, maxSteps: 1 });
  if (outcome.kind !== "fault" || outcome.fault !== "step-limit")
    throw new Error("it did not start");
  return performance.now() - start;
});
console.error(times.slice(ROUNDS / 2).sort((a, b) => a - b)[ROUNDS / 4]);
