// The cache, resuming, and marks that do not depend on the machine.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { CORRECT, doublingCourse, scores, startDragonet } from "./doubling-course.ts";
import { filesUnder } from "./support.ts";

const WRONG_ON_3 = "export const double = (n) => (n === 3 ? 0 : 2 * n);";

describe("a regrade runs only what could have changed", () => {
  const { folder, submit, grade, results, runs, write, writeJudge } = doublingCourse();
  submit("a", CORRECT);
  submit("b", WRONG_ON_3);
  const damageCache = () => {
    for (const path of filesUnder(join(folder, "out/cache"))) writeFileSync(path, "{");
  };

  // The reference runs twice on its first case whenever the cases are prepared.
  test.each([
    ["the first run", () => {}, 2 + 2, { a: 12, b: 8 }],
    ["nothing", () => {}, 0, { a: 12, b: 8 }],
    ["one student's code", () => submit("a", WRONG_ON_3), 1, { a: 8, b: 8 }],
    [
      "a case",
      () => write("course/solutions/90-double/hidden/double/numbers/5.txt", "5"),
      2 + 2,
      { a: 9, b: 9 },
    ],
    ["the judge", () => writeJudge("not twice"), 2 + 2, { a: 9, b: 9 }],
    ["a damaged cache", damageCache, 2 + 2, { a: 9, b: 9 }],
  ])("%s", async (_name, change, count, expected) => {
    change();
    const { status, stderr } = await grade("out");
    expect(status, stderr).toBe(0);
    expect([runs(), scores(results("out"))]).toEqual([count, expected]);
  });
});

describe("a run that is killed", () => {
  const { folder, submit, args, grade, results, runs } = doublingCourse();
  const ids = [..."abcdefghijkl"];
  for (const id of ids) submit(id, CORRECT);

  test("leaves no half-written results, and resumes", async () => {
    const { child, says } = startDragonet(args("out", ["--jobs", "1"]));
    await says(/\[3\/12\]/);
    child.kill("SIGKILL");
    await once(child, "close");
    expect(existsSync(join(folder, "out/results.json"))).toBe(false);
    runs();
    expect((await grade("out")).status).toBe(0);
    expect(runs()).toBeLessThanOrEqual(9 + 1);
    expect(Object.values(scores(results("out")))).toEqual(ids.map(() => 12));
  });
});

describe("a judge that crashes", () => {
  const { submit, grade, results, runs } = doublingCourse();
  submit("crashes-it", "export const double = () => -1;");
  submit("sound", CORRECT);

  test("is the grader's fault, harms nobody else, and is tried again", async () => {
    expect((await grade("out", "--jobs", "1")).status).toBe(0);
    expect(results("out").map(({ status }) => status)).toEqual(["grader-fault", "graded"]);
    expect(scores(results("out"))).toEqual({ "crashes-it": null, sound: 12 });
    runs();
    await grade("out");
    expect(runs()).toBe(2);
  });
});

describe("marks", () => {
  const { submit, grade, results } = doublingCourse();
  const on3 = (statement) =>
    `export function double(n) { if (n === 3) { ${statement} } return 2 * n; }`;
  submit("just-in-time", on3("for (let i = 0; i < 500_000; i++);"));
  submit("just-too-slow", on3("for (let i = 0; i < 502_000; i++);"));
  submit("slow-regex", on3('/(a+)+$/.test("a".repeat(22) + "b");'));
  submit("runaway-regex", on3('/(a+)+$/.test("a".repeat(60) + "b");'));
  submit("heap-hog", on3("for (const all = []; ; ) all.push(new Array(1e6).fill(0.5));"));

  test("are the same at any --jobs, and with the cores saturated", async () => {
    const expected = {
      "just-in-time": 12,
      "just-too-slow": 8,
      "slow-regex": 12,
      "runaway-regex": 8,
      "heap-hog": 8,
    };
    await grade("idle", "--jobs", "1");
    const spin = "for (const end = Date.now() + 60_000; Date.now() < end; );";
    const hogs = Array.from({ length: availableParallelism() }, () =>
      spawn(process.execPath, ["-e", spin]),
    );
    await grade("busy", "--jobs", "5");
    for (const hog of hogs) hog.kill();
    expect([scores(results("idle")), scores(results("busy"))]).toEqual([expected, expected]);
  });
});
