import { expect, test } from "vitest";
import { confirmDiagnostics, expectedDiagnostics, expectedRun } from "../src/lab/expectations.ts";

const file = (text, beside = {}) => ({ path: "case.c", text, ...beside });

test("reads a run from comments, in order", () => {
  const text = "a(); // expect:  1\r\n// input: 3 4\n// expect:\nb(); // exit: 7\n";
  expect(expectedRun(file(text))).toEqual({ input: "3 4\n", output: " 1\n\n", status: 7 });
});

test("files beside the case stand in for comments", () => {
  const run = expectedRun(file("", { input: "in", output: "out" }));
  expect(run).toEqual({ input: "in", output: "out", status: 0 });
});

test("a case may say nothing about running, but not something unreadable", () => {
  expect(expectedRun(file("int x;"))).toBeNull();
  expect(() => expectedRun(file("// exit: one"))).toThrow("not one exit status");
});

test("reads diagnostics with their lines", () => {
  expect(expectedDiagnostics(file("\nx // error: a, b\n// warning below: c\n"))).toEqual([
    { code: "a", line: 2 },
    { code: "b", line: 2 },
    { code: "c", line: 4 },
  ]);
});

test("a reference that disagrees with its case is caught", () => {
  const at = (line) => [{ code: "missing-main", span: { line }, message: "" }];
  const annotated = file("// error: missing-main");
  expect(() => confirmDiagnostics(annotated, "driver", at(1))).not.toThrow();
  expect(() => confirmDiagnostics(annotated, "driver", at(2))).toThrow("on line 2");
  expect(() => confirmDiagnostics(annotated, "driver", [])).toThrow("reports nothing");
});
