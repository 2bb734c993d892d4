// From a hidden failure to a counterexample, to the student's report, and into their kit.

import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { readSavedCase } from "@dragonet/harness/run";
import { beforeAll, describe, expect, test } from "vitest";
import { SEARCH } from "../grader/src/search/search.ts";
import { linkKit } from "../scripts/link-kit.ts";
import { openReport } from "./reports.ts";
import {
  HIDDEN_NUMBER,
  SECRET,
  SKIPS_NEGATIVES,
  SUM,
  summingCourse,
  sumWith,
} from "./summing-course.ts";
import { dragonet, execute } from "./support.ts";

const CLASS = {
  correct: SUM,
  skips: SKIPS_NEGATIVES,
  loops: sumWith("while (n < -9);"),
  hoards: sumWith(
    "seen.push(n); if (n < -9) { console.log(seen.join()); throw new Error(seen.join()); }",
    "const seen = [];",
  ),
  "hogs-in-practice": SKIPS_NEGATIVES.replace("let", 'if (!all.length) "x".repeat(2 ** 30); let'),
  "only-on-hidden": sumWith(`if (n === ${HIDDEN_NUMBER}) continue;`),
  "keeps-state": sumWith("if (all !== (first ??= all)) continue;", "let first;"),
  unwritten: "export {};",
};

describe("a class", () => {
  const { folder, write, places, submit, grade, labOf, configure } = summingCourse();
  const found = (id, out = "out") => labOf(out, id).counterexamples?.[0];
  const everyone = (out) => Object.keys(CLASS).map((id) => found(id, out));

  beforeAll(async () => {
    for (const [id, code] of Object.entries(CLASS)) submit(id, code);
    const { status, stderr } = await grade("out", "--jobs", "2");
    expect(status, stderr).toBe(0);
  });

  test("the smallest failure that is not a hidden case is shown", () => {
    expect(found("skips")).toMatchObject({
      source: "-2\n",
      expected: "-2",
      verdict: "wrong-result",
      message: "expected -2, but got 0",
    });
  });

  test("an endless loop is shown with its line, under the ordinary budget", () => {
    const { source, message, file } = found("loops");
    expect([source, message]).toEqual(["-10\n", expect.stringContaining("while (n < -9);")]);
    // The reference takes two steps on one number: its own call, and the reducer's.
    const floor = 500_000 + 50 * 2;
    expect(readSavedCase("91-sum", file.text).budget - floor).toSatisfy(
      (setup) => setup >= 0 && setup < 2000,
    );
  });

  test("code that keeps every input has no hidden one to tell", () => {
    const { message, logs } = found("hoards");
    expect([message.split("\n")[0], logs.trim()]).toEqual(["Error: -10", "index.ts:5: -10"]);
    expect(openReport(join(folder, "out"), SECRET, "hoards")).not.toContain(HIDDEN_NUMBER);
  });

  test("running out of memory ends the search, and its first failure stands", () => {
    const { source, verdict } = found("hogs-in-practice");
    expect([verdict, source]).toEqual(["wrong-result", expect.stringMatching(/^(-?\d+\n){6,}$/)]);
  });

  test.each(["correct", "unwritten", "only-on-hidden", "keeps-state"])("%s gets none", (id) => {
    expect(found(id)).toBeUndefined();
  });

  test("they depend on neither the secret nor --jobs", async () => {
    configure("", "1".repeat(64));
    await grade("other", "--jobs", "1");
    configure();
    expect(everyone("other")).toEqual(everyone("out"));
  });

  test("the report and every export for students show it", async () => {
    const report = openReport(join(folder, "out"), SECRET, "skips");
    expect(report).toMatch(/start from the counterexample.*-2 What your code did expected -2/);
    for (const format of ["feedback", "junit", "prairielearn"]) {
      const { stdout } = await dragonet(["export", format, ...places("out"), "--student", "skips"]);
      expect(stdout).toContain("expected -2, but got 0");
      expect(stdout).toContain(JSON.parse(found("skips").file.text).prepared);
      expect(stdout).not.toContain(HIDDEN_NUMBER);
    }
  });

  describe("in a kit", () => {
    const kit = join(folder, "kit");
    const student = (...args) =>
      execute(process.execPath, ["kit/dragonet.cjs", ...args], { cwd: kit });
    const save = (text) => write("kit/labs/91-sum/cases/saved.json", text);
    const solve = (code) => write("kit/labs/91-sum/src/index.ts", code);

    beforeAll(async () => {
      const { status, stderr } = await dragonet(["handout", ...places("kit")]);
      expect(status, stderr).toBe(0);
      linkKit(kit);
    });

    test.each(["skips", "loops"])("%s fails as the report said, until it is mended", async (id) => {
      save(found(id).file.text.replaceAll("\n", "\r\n"));
      solve(CLASS[id]);
      const { status, stdout } = await student("test");
      expect(status).toBe(1);
      expect(stdout).toContain("First failure: mine/saved");
      for (const line of found(id).message.split("\n")) expect(stdout).toContain(line);
      solve(SUM);
      expect(await student("test", "--case", "saved")).toMatchObject({
        status: 0,
        stdout: expect.stringMatching(/pass mine +1\/1/),
      });
    });

    test("hint takes it up once the public cases pass", async () => {
      save(found("skips").file.text);
      solve(CLASS.skips);
      expect((await student("hint")).stdout).toContain("The first case that fails is mine/saved");
    });

    test.each([
      ["cut short", (text) => text.slice(0, -20), "not a whole counterexample"],
      ["edited", (text) => text.replace('"-2"', '"-3"'), "its input was edited"],
      ["of another lab", (text) => text.replace("91-sum", "02-parser"), "labs/02-parser/cases/"],
      ["of a later format", (text) => text.replace('"format": 1', '"format": 2'), "later version"],
    ])("a file that is %s is named, and passed over", async (_, change, warning) => {
      save(change(found("skips").file.text));
      solve(SUM);
      const { status, stderr } = await student("test");
      expect([status, stderr]).toEqual([0, expect.stringContaining(warning)]);
    });
  });
});

describe("the search", () => {
  const { folder, submit, grade, labOf, configure, writeStaff } = summingCourse();
  const trace = join(folder, "searched");
  const TRACE = `require("node:fs").appendFileSync(${JSON.stringify(trace)}, ".");`;
  /** How many cases the search prepared in a run. */
  const cost = async (...flags) => {
    rmSync(trace, { force: true });
    const { status, stderr } = await grade("out", ...flags);
    expect(status, stderr).toBe(0);
    return existsSync(trace) ? readFileSync(trace, "utf8").length : 0;
  };

  test("costs nothing for code that is right, unwritten, endless or a hog", async () => {
    writeStaff(TRACE);
    submit("correct", SUM);
    submit("unwritten", CLASS.unwritten);
    submit("endless", sumWith("for (;;);"));
    submit("hog", sumWith(`if (n === ${HIDDEN_NUMBER}) "x".repeat(2 ** 30);`));
    expect(await cost()).toBe(0);
  });

  test("gives up after a fixed number of draws, and is not run twice", async () => {
    submit("rare", CLASS["only-on-hidden"]);
    expect([await cost(), await cost()]).toEqual([SEARCH.draws, 0]);
  });

  test("can be switched off in either way, which changes no mark", async () => {
    submit("skips", SKIPS_NEGATIVES);
    expect(await cost("--no-counterexamples")).toBe(0);
    configure("counterexamples: off");
    expect(await cost()).toBe(0);
    const without = labOf("out", "skips");
    configure();
    await cost();
    expect(without.counterexamples).toBeUndefined();
    expect(labOf("out", "skips")).toEqual({ ...without, counterexamples: [expect.anything()] });
  });

  test("loses only the counterexample if it crashes", async () => {
    const { counterexamples: _, ...marked } = labOf("out", "skips");
    writeStaff("process.exit(1);");
    const { status, stderr } = await grade("out");
    expect([status, stderr]).toEqual([0, expect.stringContaining("changes no mark")]);
    expect(labOf("out", "skips")).toEqual(marked);
  });
});
