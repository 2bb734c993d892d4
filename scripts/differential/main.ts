// `npm run differential`: generated C programs must print the same in the interpreter, in the
// emulator under the convention checker, with -O in both, and compiled by gcc.

import { parseArgs } from "node:util";
import { messageOf } from "@dragonet/harness/files";
import { disagreements } from "./compare.ts";
import { kindsIn, kindsInWrittenCases } from "./coverage.ts";
import { GCC, SUSPICIOUS } from "./gcc.ts";
import { sample } from "./samples.ts";

const USAGE = `usage: npm run differential -- [OPTIONS]
  --count N     how many programs (5000)
  --from SEED   the first seed (1)
  --sanitise    also run gcc -O2, and this machine's gcc with its sanitisers
  --coverage    run nothing, and list what lab 6's written cases use but these programs do not
  --show SEED   run nothing, and print one program`;

const BATCH = 100;

function wholeNumber(option: string, text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new Error(`--${option} takes a whole number, not "${text}"`);
  return Number(text);
}

function compare(from: number, count: number, sanitise: boolean): void {
  const started = performance.now();
  let [lines, problems] = [0, 0];
  for (let done = 0; done < count; done += BATCH) {
    const length = Math.min(BATCH, count - done);
    const samples = Array.from({ length }, (_, index) => sample(from + done + index));
    const found = disagreements(samples, sanitise ? [GCC, ...SUSPICIOUS] : [GCC]);
    for (const problem of found) console.log(problem);
    problems += found.length;
    for (const { source } of samples) lines += source.split("\n").length - 1;
    console.error(`${done + length} of ${count}`);
  }
  const seconds = Math.round((performance.now() - started) / 1000);
  console.log(`${count} programs of ${lines} lines in ${seconds} s: ${problems} disagreements`);
  if (problems > 0) process.exitCode = 1;
}

function reportCoverage(from: number, count: number): void {
  const missing = kindsInWrittenCases();
  const total = missing.size;
  for (let seed = from; seed < from + count; seed++) {
    for (const kind of kindsIn(sample(seed).source)) missing.delete(kind);
  }
  console.log(`${total - missing.size} of ${total} kinds appear. These do not:`);
  console.log([...missing].sort().join("\n"));
}

try {
  const { values } = parseArgs({
    options: {
      count: { type: "string", default: "5000" },
      from: { type: "string", default: "1" },
      sanitise: { type: "boolean", default: false },
      coverage: { type: "boolean", default: false },
      show: { type: "string" },
    },
  });
  const [from, count] = [wholeNumber("from", values.from), wholeNumber("count", values.count)];
  if (values.show) process.stdout.write(sample(wholeNumber("show", values.show)).source);
  else if (values.coverage) reportCoverage(from, count);
  else compare(from, count, values.sanitise);
} catch (error) {
  console.error(`error: ${messageOf(error)}\n${USAGE}`);
  process.exitCode = 2;
}
