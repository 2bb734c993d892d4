// From `init` to a student's report, with the built command and a class of git clones.

import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { solution, writeTinyLabs } from "../grader/test/tiny-course.ts";
import { openReport } from "./reports.ts";
import { dragonet, execute, scratch } from "./support.ts";

const { folder, write } = scratch();
const read = (path) => readFileSync(join(folder, path), "utf8");

async function succeed(...args) {
  const { status, stdout, stderr } = await dragonet(args, { cwd: folder });
  expect(status, stderr).toBe(0);
  return stdout;
}

async function commit(date, path, content) {
  write(`class/s1/${path}`, content);
  const env = { PATH: process.env.PATH, GIT_COMMITTER_DATE: date };
  const identity = ["-c", "user.name=s1", "-c", "user.email=s1@example.edu"];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "Work"]]) {
    expect((await execute("git", args, { cwd: join(folder, "class/s1"), env })).status).toBe(0);
  }
}

const report = () => openReport(join(folder, "out"), read("course/secret").trim(), "s1");

beforeAll(async () => {
  writeTinyLabs(write, "course");
  await succeed(
    "init",
    "course",
    "--lab",
    "91",
    "--due",
    "91=2027-02-01",
    "--time-zone",
    "Europe/Paris",
    "--slip-days",
    "1",
  );
  appendFileSync(
    join(folder, "course/course.yaml"),
    "adjustments: [{ student: s1, lab: 91, points: 2, reason: Found a fault }]\n",
  );
  write("class/s1/labs/91-first/src/twice.ts", solution(75));
  await commit("2027-02-03T10:00:00Z", "labs/91-first/src/index.ts", 'export * from "./Twice.ts";');
  await commit("2027-04-01T10:00:00Z", "labs/92-second/src/index.ts", "");
  await succeed("grade", "class", "--course", "course", "--out", "out", "--submitted-at", "commit");
});

test("a report shows every step from the cases to the mark", () => {
  const text = report();
  for (const line of [
    "Cases 75 / 100",
    "Due 2027-02-01 23:59:00 (UTC+01:00)",
    "Handed in 2027-02-03 11:00:00 (UTC+01:00), according to commit",
    "Late 2 days",
    "Slip days 1 used, 0 left",
    "Penalty −7.5 (10%)",
    "Adjustment +2: Found a fault",
    "Mark 69.5 / 100",
    "twice.ts",
    "Graded from code",
  ]) {
    expect(text).toContain(line);
  }
});

test("the gradebook goes to standard output", async () => {
  expect(await succeed("export", "csv", "--out", "out")).toContain("\ns1,,,graded,69.5,");
});

test("a hidden case appears in a report only once the course releases it", async () => {
  expect(report()).not.toContain("secret-104");
  const released = read("course/course.yaml").replace(
    "releaseHidden: false",
    "releaseHidden: 2020-01-01",
  );
  writeFileSync(join(folder, "course/course.yaml"), released);
  await succeed("site", "--out", "out");
  expect(report()).toContain("secret-104");
});

test("test runs a course's own lab where it lies", async () => {
  write("course/labs/91-first/src/index.ts", solution(100));
  await succeed("test", "91", "--course", "course");
});
