// How good -O's code is, against our unoptimised code and gcc's, and how its time grows.

import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type CaseFile, type ExpectedRun, expectedRun } from "@dragonet/harness/lab";
import { leaderboard } from "@dragonet/labs/08-optimiser/lab";
import { required } from "@dragonet/language";
import { bufferedIo, runAssembly } from "@dragonet/runtime";
import { generatorInput } from "@dragonet/solutions/inputs";
import { generate as generateOptimised, optimise } from "@dragonet/solutions/optimiser";
import { generate } from "@dragonet/solutions/stages";
import { findCases } from "../../grader/src/course/cases.ts";
import { ROOT } from "../../grader/src/course/root.ts";
import { cpuTime, type Target, target } from "./measure.ts";
import { functionOfLength } from "./program.ts";

/** Without these, gcc would pay for position-independent code and for a trap after each division. */
const GCC_FLAGS = "-O1 -w -fsigned-char -fno-pic -mno-abicalls -mno-check-zero-division".split(" ");

export function benchOptimiser(folder: string): Target[] {
  const cases = findCases([ROOT], "08-optimiser", leaderboard, true).map(({ file }) => file);
  const others = findCases([ROOT], "06-ir", { ...leaderboard, id: "programs" }, true);
  return [
    ...compare("benchmarks", cases, folder),
    ...compare(
      "lab 6's programs",
      others.map(({ file }) => file),
      folder,
    ),
    growth(),
  ];
}

function compare(suite: string, files: CaseFile[], folder: string): Target[] {
  const rows = files.map((file) => {
    const run = required(expectedRun(file), `output of ${file.path}`);
    const [program] = generatorInput(file.text);
    return {
      program: basename(file.path, ".c"),
      plain: countOurs(generate(program), run),
      optimised: countOurs(generateOptimised(optimise(program)), run),
      gcc: countGcc(file.text, run, folder),
    };
  });
  console.table(rows);
  const mean = (column: "plain" | "optimised" | "gcc"): number =>
    Math.exp(rows.reduce((sum, row) => sum + Math.log(row[column]), 0) / rows.length);
  return [
    target(`-O / unoptimised, ${suite}`, mean("optimised"), mean("plain"), "instructions", 0.4),
    target(`-O / gcc -O1, ${suite}`, mean("optimised"), mean("gcc"), "instructions", 1.3),
  ];
}

/** The instructions run in the program's own functions. The emulator has no delay slots. */
function countOurs(assembly: string, expected: ExpectedRun): number {
  const io = bufferedIo(expected.input);
  const outcome = runAssembly(assembly, { io, statistics: true });
  if (outcome.kind !== "exit" || new TextDecoder().decode(io.output()) !== expected.output) {
    throw new Error("our code for a program gives the wrong output");
  }
  const own = new Set(assembly.match(/^c_[\w.]+(?=:)/gm));
  return required(outcome.statistics, "statistics")
    .functions.filter(({ name }) => own.has(name))
    .reduce((sum, { steps }) => sum + steps, 0);
}

function countGcc(source: string, expected: ExpectedRun, folder: string): number {
  const path = (ending: string): string => join(folder, `program.${ending}`);
  const [c, object, program, log] = [path("c"), path("o"), path("exe"), path("log")];
  const tool = (name: string, ...args: string[]): string =>
    execFileSync(`mipsel-linux-gnu-${name}`, args, { encoding: "utf8", stdio: "pipe" });
  writeFileSync(c, source);
  tool("gcc", ...GCC_FLAGS, "-c", c, "-o", object);
  tool("gcc", "-static", object, "-lm", "-o", program);
  const own = new Set(tool("nm", object).match(/(?<= [tT] )\S+/g));
  const ranges = [...tool("nm", "-S", program).matchAll(/^(\w+) (\w+) [tT] (\S+)$/gm)]
    .filter(([, , , name = ""]) => own.has(name))
    .map(([, start, size]) => `0x${start}+0x${size}`);
  const options = ["-d", "in_asm,exec,nochain", "-dfilter", ranges.join(), "-D", log, program];
  const { stdout } = spawnSync("qemu-mipsel", options, { input: expected.input });
  if (`${stdout}` !== expected.output) throw new Error("gcc's code gives the wrong output");
  return countTrace(readFileSync(log, "latin1"));
}

/** qemu lists each block of instructions when it translates it, and names it each time it runs. */
function countTrace(log: string): number {
  const lengths = new Map<string, number>();
  let total = 0;
  for (const [, listing, run] of log.matchAll(/^IN:.*\n((?:0x.*\n)+)|^Trace .*?\/(\w+)\//gm)) {
    if (listing) {
      const instructions = listing.trimEnd().split("\n");
      lengths.set(
        listing.slice(2, 10),
        instructions.filter((line) => !/\snop\s*$/.test(line)).length,
      );
    } else {
      total += required(lengths.get(`${run}`.slice(-8)), `block at ${run}`);
    }
  }
  return total;
}

/** Both programs have 2,000 lines, so they take the same toll of the heap and the caches. */
function growth(): Target {
  const [long] = generatorInput(functionOfLength(2000));
  const [short] = generatorInput(functionOfLength(250));
  const eight = Array.from({ length: 8 }, (_, n) =>
    structuredClone(short.functions).map((procedure) => ({ ...procedure, name: `f${n}` })),
  );
  const programs = [{ ...short, functions: eight.flat() }, long];
  const best = programs.map(() => Number.POSITIVE_INFINITY);
  for (let round = 0; round < 5; round++) {
    for (const [index, program] of programs.entries()) {
      const time = cpuTime(() => generateOptimised(optimise(program)));
      best[index] = Math.min(best[index] ?? 0, time);
    }
  }
  const [small = 0, large = 0] = best;
  return target("-O's time, 2,000 lines / 8 of 250 lines", large, small, "ms", 1.5);
}
