import { expect, test } from "vitest";
import { describeExpected } from "../src/search/expected.ts";

const span = { start: 4, end: 5, line: 2, column: 3 };
const diagnostic = { code: "syntax-error", span, message: "free words", expected: [";", ")"] };

test.each([
  ["nothing", { diagnostics: [] }, "{diagnostics: none}"],
  ["what JSON would blur", [-0, Number.NaN, "", "a b", null], '[-0, NaN, "", "a b", null]'],
  ["a diagnostic", [diagnostic], "[syntax-error at 2:3, expecting ; )]"],
  [
    "a run",
    { input: "", output: "1\n2\n", status: 3, maxSteps: 9 },
    "output:\n  1\n  2\nexit status: 3",
  ],
  [
    "data that only resembles a contract",
    { name: "x", items: [], at: { ...span, size: 4 } },
    "{name: x, items: none, at: {start: 4, end: 5, line: 2, column: 3, size: 4}}",
  ],
  [
    "what does not fit a line",
    { rows: [{ name: "a".repeat(80), span }] },
    `rows:\n  - name: ${"a".repeat(80)}\n    span: 2:3`,
  ],
])("%s", (_, expected, text) => {
  expect(describeExpected(expected)).toBe(text);
});
