import { expect, test } from "vitest";
import { findHintProblems, helpFor, parseHints } from "../src/hints.ts";

const text = `# Hints

## [sets](README.md#1-sets-setsts)

1. One.
2. Two,
   continued.
3. Three.

## [sets/cycles](README.md#cycles)
`;
const handout = "# Lab\n## 1. Sets (`sets.ts`)\n### Cycles\n";
const lab = { parts: [{ id: "sets" }] };
const problems = (hints, of = lab) =>
  findHintProblems(parseHints(hints), of, ["sets/cycles"], handout);

test("a topic has its own section, and its part's hints", () => {
  const hints = parseHints(text.replaceAll("\n", "\r\n"));
  const steps = ["One.", "Two,\ncontinued.", "Three."];
  expect(helpFor(hints, "sets", "plain")).toEqual({ section: "1-sets-setsts", hints: steps });
  expect(helpFor(hints, "sets", "cycles")).toEqual({ section: "cycles", hints: steps });
});

test("each gap in the hints is named", () => {
  expect(problems(text)).toEqual([]);
  expect(problems(text, { parts: [{ id: "sets" }, { id: "table" }] })).toEqual([
    'there is no heading "## [table](README.md#SECTION)"',
  ]);
  expect(problems(text.replace("3. Three.", ""))).toEqual(["sets has 2 hints, not 3"]);
  expect(problems(text.replace("#cycles", "#loops"))).toEqual([
    "sets/cycles: the handout has no section #loops",
  ]);
  expect(problems(text.replace("sets/cycles", "sets/loops"))).toEqual([
    "sets/loops is neither a part nor a topic",
  ]);
});
