import { expect, test } from "vitest";
import { doublingCourse } from "./doubling-course.ts";
import { dragonet } from "./support.ts";

const own = doublingCourse();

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
