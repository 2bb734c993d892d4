// A one-part lab for the sandbox's tests: `double(n)` must return 2n.

import { join } from "node:path";
import { z } from "zod";
import { PASSED, wrong } from "../src/lab/index.ts";
import { createHost, runSuite } from "../src/run/index.ts";

export const root = join(import.meta.dirname, "../../..");
export const host = await createHost(root);

export const part = {
  id: "double",
  title: "Doubling",
  points: 10,
  export: "double",
  output: z.number(),
  judge: (output, expected) => (output === expected ? PASSED : wrong(`got ${output}`)),
};

/** Inputs of 100 and over are hidden. */
export function toySuite(inputs = [1, 2, 3], budget = 100_000) {
  const cases = inputs.map((n) => ({
    id: `double/numbers/${n}`,
    part: "double",
    topic: "numbers",
    hidden: n >= 100,
    path: `${n}.txt`,
    source: `${n}`,
    args: `[${n}]`,
    expected: 2 * n,
    budget,
  }));
  return { id: "00-toy", lab: { title: "Toy", summary: "", parts: [part] }, driver: null, cases };
}

export function run(code, { suite = toySuite(), files = {}, on = host } = {}) {
  return runSuite(suite, new Map(Object.entries({ "index.ts": code, ...files })), on);
}

/** A correct solution that first runs `statement` when its input is 2. */
export function onSecondCase(statement) {
  return `export function double(n: number) { if (n === 2) { ${statement} } return 2 * n; }`;
}

export const verdicts = (results) => results.map(({ verdict }) => verdict);
