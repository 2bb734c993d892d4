// Optimised assembly runs in spim too.

import { expectedRun } from "@dragonet/harness/lab";
import lowering from "@dragonet/labs/06-ir/lab";
import { expect, test } from "vitest";
import { LONG_LOOP, MANY_TEMPORARIES } from "../../07-mips/test/programs.ts";
import { spim } from "../../07-mips/test/spim.ts";
import { generatorInput } from "../../inputs.ts";
import { compile, generate } from "../src/index.ts";
import { parse, randomText } from "./random.ts";
import { casesOf, interpret } from "./running.ts";

test.concurrent.each(casesOf("06-ir", lowering.parts).map((file) => [file.path, file]))(
  "%s",
  async (_, file) => {
    const { input, ...expected } = expectedRun(file);
    expect(await spim(compile(...generatorInput(file.text)), input)).toEqual(expected);
  },
);

test.concurrent.each(Array.from({ length: 15 }, (_, seed) => seed + 200))(
  "random program %i",
  async (seed) => {
    const program = parse(randomText(seed));
    expect(await spim(compile(program))).toEqual(interpret(program));
  },
);

test.concurrent.each([
  ["far branches", LONG_LOOP],
  ["a huge frame", MANY_TEMPORARIES],
])("%s", async (_, text) => {
  const program = parse(text);
  expect(await spim(generate(program))).toEqual(interpret(program));
});
