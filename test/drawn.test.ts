import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CORRECT, doublingCourse, scores } from "./doubling-course.ts";

const own = doublingCourse();
const YAML = "title: Doubling\nlabs: [90-double]\n";

own.write(
  "course/solutions/90-double/staff.ts",
  `const prepare = ({ text }) => ({ args: [Number(text)], expected: 2 * Number(text) });
  const generate = (random) => (random.chance(0.5) ? null : String(random.integer(1, 30)));
  const generators = [{ topic: "double/numbers", count: 8, ending: ".txt", generate }];
  export default { preparers: [{ part: "double", prepare }], generators, mistakes: [], figures: {} };`,
);
own.submit("correct", CORRECT);
own.submit("table", "export const double = (n) => ({ 1: 2, 2: 4, 3: 6, 4: 8 })[n] ?? 0;");
own.submit("constant", "export const double = () => 4;");
own.submit("begun", "export const double = (n) => (n === 2 || n === 3 ? 4 : -2);");

function drawnInto(out) {
  const { sources } = JSON.parse(readFileSync(join(own.folder, out, "results/run.json"), "utf8"));
  return Object.entries(sources).flatMap(([path, text]) => (path.includes("drawn") ? +text : []));
}

test("a table of the written cases loses the drawn share, and a constant earns nothing", async () => {
  await own.grade("first");
  // Of 12 points, the three written cases carry 9.
  expect(scores(own.results("first"))).toEqual({ correct: 12, table: 9, constant: 0, begun: 3 });
});

test("drawn cases differ from the written ones and from each other", () => {
  expect(new Set([1, 2, 3, 4, ...drawnInto("first")]).size).toBe(12);
});

test("the secret alone decides the draw", async () => {
  await own.grade("again", "--jobs", "1");
  expect(drawnInto("again")).toEqual(drawnInto("first"));
  own.write("course/secret", "1".repeat(64));
  await own.grade("again");
  expect(drawnInto("again")).not.toEqual(drawnInto("first"));
});

test.each([
  [50, 6],
  [0, 12],
])("with drawnShare: %d the table earns %d, and the regrade says why", async (share, score) => {
  own.write("course/course.yaml", `${YAML}drawnShare: ${share}\n`);
  const { stdout } = await own.grade("first");
  expect(scores(own.results("first"))).toMatchObject({ correct: 12, table: score });
  expect(stdout).toMatch(/table 90-double: .*the drawn share changed/);
});

test("a course that has lost its secret is warned", async () => {
  own.write("course/course.yaml", YAML);
  rmSync(join(own.course, "secret"));
  expect((await own.grade("first")).stderr).toContain("anyone can work out the drawn cases");
});
