// Every claim that `verify` makes holds of every lab.

import { expect, test } from "vitest";
import { listLabs, loadLabs } from "../grader/src/course/labs.ts";
import { builtInCourse } from "../grader/src/course/load-course.ts";
import { dragonet } from "./support.ts";

const course = builtInCourse();

test.each(listLabs(course))("%s", async (lab) => {
  const { status, stdout, stderr } = await dragonet(["verify", "--lab", lab, "--samples", "2"]);
  expect(status, stdout + stderr).toBe(0);
  expect(stdout).toMatch(/ok +the skeleton passes none[\s\S]*ok +mistake /);
});

test("the core labs have 60 mistakes that stay in their topics, and each has gaps and shortcuts", async () => {
  const staffs = (
    await loadLabs(
      course,
      course.labs.map(({ id }) => id),
    )
  ).map(({ staff }) => staff);
  const confined = staffs.flatMap(({ mistakes }) => mistakes).filter(({ spreads }) => !spreads);
  expect(confined.length).toBeGreaterThanOrEqual(60);
  expect(
    staffs.filter(({ generators, gaps, shortcuts }) => !(generators && gaps && shortcuts)),
  ).toEqual([]);
});
