// The core handouts have one shape, and every exercise has an answer.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const all = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found);

test.each(JSON.parse(read("labs/core.json")))("the handout of %s", async (id) => {
  const handout = read(`labs/${id}/README.md`);
  const answers = read(`solutions/${id}/answers.md`);
  expect(all(handout, /^## (.+)$/gm)).toEqual([
    "The theory",
    "The contract",
    "The tasks",
    "How it is judged",
    "Extensions",
    "Common mistakes",
    "Exercises",
  ]);

  const exercises = all(handout.split("## Exercises")[1], /^(\d+)\. /gm);
  expect(exercises.length).toBeGreaterThanOrEqual(4);
  expect(all(answers, /^## (\d+)\. /gm)).toEqual(exercises);

  const { figures } = await import(`../solutions/${id}/staff/figures.ts`);
  const shownIn = (text) => all(text, /^<!-- figure: (.+) -->$/gm).sort();
  const names = Object.keys(figures).sort();
  expect(shownIn(handout)).toEqual(names.filter((name) => !name.startsWith("answer-")));
  expect(shownIn(answers)).toEqual(names.filter((name) => name.startsWith("answer-")));
  for (const name of names) expect(figures[name]().caption).not.toBe("");
});
