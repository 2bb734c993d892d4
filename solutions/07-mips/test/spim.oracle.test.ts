// The linked assembly of every case, and of some extreme programs, runs in spim.

import { expectedRun } from "@dragonet/harness/lab";
import lab from "@dragonet/labs/07-mips/lab";
import fc from "fast-check";
import { expect, test } from "vitest";
import { findCases } from "../../../grader/src/course/cases.ts";
import { ROOT } from "../../../grader/src/course/root.ts";
import { generate } from "../src/index.ts";
import { readCase } from "../staff/prepare.ts";
import { LONG_LOOP, MANY_TEMPORARIES, parse, randomProgram } from "./programs.ts";
import { interpret } from "./running.ts";
import { spim } from "./spim.ts";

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
