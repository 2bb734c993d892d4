// `verify --mutants`, on a course's own lab whose reference has every awkward kind of code.

import { describe, expect, test } from "vitest";
import { outlines } from "../grader/src/quality/mutation/outline.ts";
import { summingCourse } from "./summing-course.ts";
import { dragonet } from "./support.ts";

const REFERENCE = `const START = { total: 0 } as const;
const ZERO = [0];
let weights;
function weight() {
  weights ??= [2 - 1];
  return weights[0];
}
export function sum(all: number[]) {
  if (all.length > 1000) throw new Error("too many numbers");
  const terms = ZERO.slice();
  for (let i = 0; i < all.length; i++) terms.push(all[i] * weight());
  return terms.reduce((a, b) => a + b, START.total);
}
`;

const TOO_MANY = [
  "index.ts sum: all.length > 1000 → false",
  "index.ts sum: all.length > 1000 → all.length >= 1000",
];
const UNIT_WEIGHT = "index.ts sum: all[i] * weight() → all[i] / weight()";
const NO_ZERO = "index.ts ZERO: [0] → []";

describe("a course's own lab", () => {
  const { course, write } = summingCourse();
  write("course/solutions/91-sum/src/index.ts", REFERENCE);
  const verify = (...flags) => dragonet(["verify", "--course", course, "--lab", "91", ...flags]);
  const survivors = ({ stdout }) => [...stdout.matchAll(/^ {4}(.*) {2}# line/gm)].map((m) => m[1]);
  const excuse = (lines) =>
    write(
      "course/solutions/91-sum/equivalent-mutants.yaml",
      `- reason: None.\n  mutants: |\n${lines.map((line) => `    ${line}\n`).join("")}`,
    );

  test("the survivors are those that ordinary grading lets through", async () => {
    const result = await verify("--mutants", "--plain");
    expect(survivors(result)).toEqual([NO_ZERO, ...TOO_MANY, UNIT_WEIGHT]);
    expect(result.stdout).toMatch(/agrees on (\d+) of \1\.\n.* 1 are equivalent \(1 by wording\)/s);
    expect(result.status).toBe(1);
  });

  test("a new case catches a survivor, and the listed equivalents are excused", async () => {
    write("course/solutions/91-sum/hidden/sum/numbers/long.txt", "1\n".repeat(1000));
    excuse([`${NO_ZERO}  # line 2`, UNIT_WEIGHT, TOO_MANY[0]]);
    const result = await verify("--mutants", "--survivors");
    expect(result.stdout).toContain("4 are equivalent (1 by wording), 0 survive");
    expect(result.status).toBe(0);
  });

  test("entries outlive other edits, but not being stale or untrue", async () => {
    write("course/solutions/91-sum/src/index.ts", `// A new line.\n${REFERENCE}`);
    excuse([NO_ZERO, UNIT_WEIGHT, ...TOO_MANY, "index.ts gone: true → false"]);
    const { stdout, status } = await verify("--mutants", "--survivors");
    expect(stdout.match(/lists a mutant .*/g)).toEqual([
      "lists a mutant that no longer exists: index.ts gone: true → false",
      `lists a mutant that fails sum/numbers/long: ${TOO_MANY[1]}`,
    ]);
    expect(status).toBe(1);
  });

  test("a sample has the size asked for, and a filter must match", async () => {
    expect((await verify("--mutants", "3")).stdout).toContain("  3 mutants: ");
    expect((await verify("--mutants", "--file", "nowhere")).stderr).toContain("no mutant is in");
    expect((await verify("--survivors")).status).toBe(2);
  });
});

test("a string is wording only where it can be nothing but a message", () => {
  const text = `function report(code, message) {}
    function twice(message) {}
    class Other { twice(kind) {} }
    report("code", kind === "compared" ? "yes 1" : \`yes 2 \${name("argument") ?? "yes 3"}\`);
    twice("ambiguous");
    const result = { code: "field", message: "yes 4" + rest };
    throw new Error("yes 5");`;
  const starts = [...outlines(new Map([["a.ts", text]])).get("a.ts").wording];
  expect(starts.map((start) => text.slice(start + 1, start + 6)).sort()).toEqual(
    [1, 2, 3, 4, 5].map((n) => `yes ${n}`),
  );
});
