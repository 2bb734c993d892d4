import { expect, test } from "vitest";
import { selectLabs } from "../src/usage.ts";

const LABS = ["02-parser", "08-optimiser", "08-tiny", "20-Pascal"];

test.each(["02-parser", "parser", "02", "2", "labs/02-parser/"])("%s names a lab", (word) => {
  expect(selectLabs(LABS, word)).toEqual(["02-parser"]);
});

test.each(["20-Pascal", "20-pascal", "Pascal"])("%s names a lab that has a capital", (word) => {
  expect(selectLabs(LABS, word)).toEqual(["20-Pascal"]);
});

test("a number that two labs have names neither", () => {
  expect(() => selectLabs(LABS, "8")).toThrow("could be 08-optimiser or 08-tiny");
  expect(selectLabs(LABS, "08-tiny,optimiser")).toEqual(["08-optimiser", "08-tiny"]);
});
