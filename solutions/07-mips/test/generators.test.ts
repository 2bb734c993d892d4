// The interpreter gives the output of a generated case, so each code generator is a second method.

import { seededRandom } from "@dragonet/harness/random";
import { judgeAssembly } from "@dragonet/labs/07-mips/judge";
import { expect, test } from "vitest";
import { compile } from "../../08-optimiser/src/index.ts";
import { generators } from "../staff/generators/index.ts";
import { prepare } from "../staff/prepare.ts";

test.each(generators.filter(({ ending }) => ending === ".tac"))(
  "$topic passes with the reference and with -O, and its answer varies",
  ({ topic, generate }) => {
    const texts = [1, 2, 3, 4, 5, 6].flatMap((n) => generate(seededRandom(`${topic} ${n}`)) ?? []);
    const outputs = texts.map((text) => {
      const { args, expected } = prepare({ path: "case.tac", text });
      expect(judgeAssembly(compile(args[0]), expected), text).toMatchObject({ verdict: "passed" });
      return expected.output;
    });
    expect(new Set(outputs).size).toBeGreaterThanOrEqual(5);
  },
);
