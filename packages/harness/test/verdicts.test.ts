import { describe, expect, test } from "vitest";
import { runSuite } from "../src/run/index.ts";
import { host, onSecondCase, part, run, toySuite, verdicts } from "./toy.ts";

describe("each way of failing has its own verdict, and costs one case", () => {
  test.each([
    ["wrong-result", "return 5;"],
    ["not-implemented", 'throw notImplemented("two");'],
    ["threw", "null.field;"],
    ["threw", "throw Object.create(null);"],
    ["threw", "const deeper = () => deeper() + 1; deeper();"],
    ["malformed-output", 'return "4";'],
    ["malformed-output", "return new Set();"],
    ["malformed-output", "return Promise.resolve(4);"],
    ["malformed-output", "const cycle = []; cycle.push(cycle); return cycle;"],
    ["malformed-output", 'return "x".repeat(2e7);'],
    ["out-of-time", "for (;;);"],
    ["out-of-time", "const fork = (d) => d && fork(d - 1) + fork(d - 1); fork(60);"],
    ["out-of-time", "try { do {} while (true); } catch { return 4; }"],
    ["out-of-time", "try { while (true); } finally { return 4; }"],
    ["out-of-time", "return { get x() { for (;;); } };"],
    ["out-of-memory", "const all = []; for (;;) all.push(new Array(1e6).fill(1.5));"],
    ["out-of-memory", "const all = []; for (;;) all.push(new Uint8Array(1e8).fill(1));"],
    ["out-of-memory", 'let text = "x"; for (;;) text += text;'],
    ["out-of-memory", "globalThis.kept = Array.from({ length: 6 }, () => new Uint8Array(1e8));"],
  ])("%s: %s", async (verdict, statement) => {
    const code = `import { notImplemented } from "@dragonet/language"; ${onSecondCase(statement)}`;
    const results = await run(code, { suite: toySuite([1, 2, 3], 2_000_000) });
    expect(verdicts(results)).toEqual(["passed", verdict, "passed"]);
  });
});

test("a syntax error is shown at its place in the student's file", async () => {
  const [result] = await run('export * from "./b.ts";', { files: { "b.ts": "\nlet x = ;" } });
  expect(result).toMatchObject({
    verdict: "did-not-build",
    message: 'src/b.ts:2:9: Unexpected ";"',
  });
});

test("a missing export is not implemented", async () => {
  const [result] = await run("export const other = 1;");
  expect(result.verdict).toBe("not-implemented");
});

test("an import finds its file as it does on the student's laptop", async () => {
  const files = { "lib/Maths.ts": onSecondCase("") };
  for (const path of ["./lib/Maths", "./lib/Maths.js", "./LIB/maths.ts"]) {
    expect(verdicts(await run(`export * from "${path}";`, { files }))).not.toContain(
      "did-not-build",
    );
  }
});

test("the budget is exact", async () => {
  const code = onSecondCase("for (let i = 0; i < 1000; i++);");
  const [{ steps }] = await run(code, { suite: toySuite([2]) });
  expect(steps).toBeGreaterThan(1000);
  expect(verdicts(await run(code, { suite: toySuite([2], steps) }))).toEqual(["passed"]);
  expect(verdicts(await run(code, { suite: toySuite([2], steps - 1) }))).toEqual(["out-of-time"]);
});

const hurried = { ...host, cpuSeconds: 0.3 };
const RUNAWAY = '/(a+)+$/.test("a".repeat(50) + "b")';

test.each([
  ["a runaway regular expression", RUNAWAY],
  ["a built-in that cannot be interrupted", "Array.prototype.indexOf.call({ length: 2 ** 53 }, 1)"],
  ["a loop whose every turn is dear", 'for (;;) "ab".repeat(1e6).split("")'],
])("CPU time stops %s, which loses one case", async (_name, statement) => {
  const results = await run(onSecondCase(statement), { on: hurried });
  expect(verdicts(results)).toEqual(["passed", "out-of-time", "passed"]);
  expect(results[1].message).toContain("CPU time");
});

test("two such stops end a part's public cases, and its hidden ones still run", async () => {
  const code = `export const double = (n) => ((n === 2 || n === 3) && ${RUNAWAY}, 2 * n);`;
  const results = await run(code, { suite: toySuite([2, 1, 3, 4, 100]), on: hurried });
  expect(verdicts(results)).toEqual([
    "out-of-time",
    "passed",
    "out-of-time",
    "out-of-time",
    "passed",
  ]);
  expect(results[3].message).toContain("not run");
});

test("an import in the wrong letter case gets a note", async () => {
  const notes = [];
  const files = { "index.ts": 'export * from "./maths";', "Maths.ts": onSecondCase("") };
  await runSuite(toySuite([1]), new Map(Object.entries(files)), host, (note) => notes.push(note));
  expect(notes).toEqual([expect.stringContaining('"./maths" was taken to mean src/Maths.ts')]);
});

test("logs and messages are cut, and marked as cut", async () => {
  const flood = 'for (let i = 0; i < 9999; i++) console.log("x", { i }); throw "e".repeat(1e6);';
  const [, { logs, message }] = await run(onSecondCase(flood));
  expect(logs).toMatch(/^index.ts:1: x \{"i":0\}\n[\s\S]{3000,4000}\(cut\)$/);
  expect(message).toMatch(/^e{2000}\.\.\. \(cut\)$/);
});

test("a judge that throws is the grader's fault", async () => {
  const suite = toySuite([1]);
  suite.lab = { parts: [{ ...part, judge: () => JSON.parse("") }] };
  expect(verdicts(await run(onSecondCase(""), { suite }))).toEqual(["grader-fault"]);
});

test("a sandbox that cannot start is the grader's fault", async () => {
  const on = { ...host, isolation: { kind: "process", command: ["no-such-program"] } };
  expect(new Set(verdicts(await run(onSecondCase(""), { on })))).toEqual(new Set(["grader-fault"]));
});
