// From a lab's catalogue of mistakes to "Probably:" in a report, an export and a kit's hint.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { KIT_PATHS } from "@dragonet/cli/kit";
import { beforeAll, expect, test } from "vitest";
import { linkKit } from "../scripts/link-kit.ts";
import { openReport } from "./reports.ts";
import { SECRET, SKIPS_NEGATIVES, SUM, summingCourse, sumWith } from "./summing-course.ts";
import { dragonet, execute } from "./support.ts";

const SKIPS = "You leave out negative numbers.";
const HUGE = "You leave out huge numbers.";
const mistake = (id, description, replace, find = "a + b") => ({
  id,
  description,
  topic: "sum/numbers",
  edits: [{ file: "index.ts", find, replace }],
});
const MISTAKES = [
  mistake("skips", SKIPS, "a + Math.max(b, 0)"),
  mistake("huge", HUGE, "a + (b < -9999 ? 0 : b)"),
  mistake("stale", "The reference has changed.", "", "no such code"),
];
const CLASS = { correct: SUM, skips: SKIPS_NEGATIVES, other: sumWith("if (n < 0) total += 1e7;") };

const { folder, course, write, places, submit, grade, labOf } = summingCourse();
const staff = "course/solutions/91-sum/staff.ts";
const withoutMistakes = readFileSync(join(folder, staff), "utf8");
const catalogue = (mistakes) =>
  write(staff, withoutMistakes.replace("mistakes: []", `mistakes: ${JSON.stringify(mistakes)}`));

beforeAll(async () => {
  write("course/labs/91-sum/cases/sum/numbers/mixed.txt", "5\n-3\n");
  for (const [id, code] of Object.entries(CLASS)) submit(id, code);
  await grade("bare");
  catalogue(MISTAKES);
  const { status, stderr } = await grade("out");
  expect(status, stderr).toBe(0);
});

test("other code with the same fault is told so, nobody else is, and no mark changes", () => {
  const labs = (out) => Object.keys(CLASS).map((id) => labOf(out, id));
  expect(labs("out").map(({ diagnoses }) => diagnoses)).toEqual([
    undefined,
    [{ description: SKIPS, topic: "sum/numbers" }],
    undefined,
  ]);
  expect(labs("out").map(({ parts }) => parts)).toEqual(labs("bare").map(({ parts }) => parts));
});

test("the report and every export for students say it", async () => {
  expect(openReport(join(folder, "out"), SECRET, "skips")).toContain(`Probably: ${SKIPS}`);
  for (const format of ["feedback", "junit", "prairielearn"]) {
    const { stdout } = await dragonet(["export", format, ...places("out"), "--student", "skips"]);
    expect(stdout.replaceAll("</strong>", "")).toContain(`Probably: ${SKIPS}`);
  }
});

test("verify --diagnosis counts what is named", async () => {
  catalogue(MISTAKES.slice(0, 2));
  const { stdout } = await dragonet(["verify", "--course", course, "--lab", "91", "--diagnosis"]);
  expect(stdout).toContain("report, alone: names 2 of 2 mistakes, and 0 that were not made");
  expect(stdout).toContain("hint, alone: names 1 of 2 mistakes");
  expect(stdout).toMatch(/report, on \d+ mutants: guesses at 0/);
});

test("a kit's hint says it, knowing only of mistakes that a public case shows", async () => {
  const kit = join(folder, "kit");
  const made = await dragonet(["handout", "--course", course, "--out", kit]);
  expect(made.status, made.stderr).toBe(0);
  linkKit(kit);
  const hint = async (code) => {
    write("kit/labs/91-sum/src/index.ts", code);
    return (await execute(process.execPath, ["kit/dragonet.cjs", "hint"], { cwd: kit })).stdout;
  };
  expect(await hint(CLASS.skips)).toContain(`sum/numbers/mixed.\n\nProbably: ${SKIPS}\n`);
  expect(await hint(CLASS.other)).toContain("sum/numbers/mixed.\n\n91-sum has no hints");
  const stored = gunzipSync(readFileSync(join(kit, KIT_PATHS.suite("91-sum")))).toString();
  expect(stored).not.toMatch(/huge|hidden:/);
});
