import { expect, test } from "vitest";
import { compareDiagnostics, show } from "../src/lab/compare.ts";

const at = (code, line) => ({ code, message: "", span: { start: 0, end: 1, line, column: 1 } });
const EXPECTED = [at("undeclared", 3)];

test.each([
  ["the same error", EXPECTED, "passed"],
  ["no error", [], "wrong-result"],
  ["an unrelated error there", [at("redeclared", 3)], "wrong-result"],
  ["the same error elsewhere", [at("undeclared", 4)], "wrong-result"],
  ["every error in the hope of one", [...EXPECTED, at("redeclared", 3)], "wrong-result"],
])("a case that expects an error is given %s", (_name, actual, verdict) => {
  expect(compareDiagnostics(actual, EXPECTED, "line").verdict).toBe(verdict);
});

test("an invisible character is shown", () => {
  expect(show("a\u00a0b\u200b\t\r")).toBe('"a\\u00a0b\\u200b\\t\\r"');
});
