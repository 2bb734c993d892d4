// The linked assembly of every case, and of some extreme programs, runs in spim.

import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectedRun } from "@dragonet/harness/lab";
import lab from "@dragonet/labs/07-mips/lab";
import { linkAssembly } from "@dragonet/runtime/link";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { findCases } from "../../../grader/src/course/cases.ts";
import { ROOT } from "../../../grader/src/course/root.ts";
import { generate } from "../src/index.ts";
import { readCase } from "../staff/prepare.ts";
import { LONG_LOOP, MANY_TEMPORARIES, parse, randomProgram } from "./programs.ts";
import { interpret } from "./running.ts";

/** As in docs/library.md. */
const FLAGS = "-stext 8000000 -sdata 16000000 -ldata 150000000 -lstack 64000000".split(" ");
const BANNER = /^[\s\S]*?^Loaded: .*\n/m;

const folder = mkdtempSync(join(tmpdir(), "dragonet-spim-"));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

function spim(assembly, input = "") {
  const path = join(folder, `${files++}.s`);
  writeFileSync(path, linkAssembly(assembly));
  return new Promise((resolve, reject) => {
    const child = execFile(
      "spim",
      [...FLAGS, "-file", path],
      { timeout: 240_000 },
      (error, out, errors) => {
        if (error && typeof error.code !== "number") reject(error);
        else resolve({ output: out.replace(BANNER, "") + errors, status: error?.code ?? 0 });
      },
    );
    // A program need not read all of its input.
    child.stdin.on("error", () => {}).end(input);
  });
}

const cases = lab.parts.flatMap((part) =>
  [false, true].flatMap((hidden) => findCases([ROOT], "07-mips", part, hidden)),
);

test.concurrent.each(cases.map(({ file }) => [file.path, file]))("%s", async (_, file) => {
  const { input, output, status } = expectedRun(file);
  const { program, partner } = readCase(file);
  expect(await spim(`${generate(program)}\n${partner}`, input)).toEqual({ output, status });
});

const extremes = [
  LONG_LOOP,
  MANY_TEMPORARIES,
  ...fc.sample(randomProgram, { seed: 8, numRuns: 40 }),
];

test.concurrent.each(extremes.map((text, index) => [index, text]))(
  "extreme program %i",
  async (_, text) => {
    const program = parse(text);
    expect(await spim(generate(program))).toEqual(interpret(program));
  },
);
