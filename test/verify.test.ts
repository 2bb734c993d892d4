import { describe, expect, test } from "vitest";
import { listLabs } from "../grader/src/course/labs.ts";
import { doublingCourse } from "./doubling-course.ts";
import { dragonet } from "./support.ts";

// losses.test.ts has the other two.
const only = "basics,generators,shortcuts,variants";
const own = doublingCourse();

describe("verify", () => {
  test.each(listLabs({ folder: null }))("%s", async (lab) => {
    const { status, stdout, stderr } = await dragonet(["verify", "--lab", lab, "--only", only]);
    expect(status, stdout + stderr).toBe(0);
    expect(stdout).toContain("the skeleton passes none");
  });
});

test("test shows a skeleton's progress and its first failure, and exits with 1", async () => {
  const { status, stdout } = await dragonet(["test", "lexer", "--case", "nfa"]);
  expect(status).toBe(1);
  expect(stdout).toMatch(/FAIL nfa +0\/\d+/);
  expect(stdout).not.toContain("dfa");
  expect(stdout).toMatch(/First failure: nfa\/.* \(not implemented\)/);
  expect(stdout).toMatch(/Marks come from \d+ hidden cases/);
});

test("a course's own lab fails while its skeleton has drifted or holds the answer", async () => {
  const verify = (...flags) =>
    dragonet(["verify", "--course", own.course, "--lab", "90", ...flags]);
  expect((await verify()).stdout).toMatch(
    /FAIL the skeleton matches[\s\S]*FAIL the skeleton passes none/,
  );
  own.write(
    "course/solutions/90-double/src/index.ts",
    "export function double(n) {\n// #region task double\nreturn 2 * n;\n// #endregion\n}\n",
  );
  expect((await verify()).status).toBe(1);
  expect((await verify("--update-skeletons")).stdout).toContain("Every check holds.");
  own.write("course/solutions/90-double/src/index.ts", "export const double = (n) => n;");
  expect((await verify()).stdout).toContain("FAIL the reference passes every case");
});
