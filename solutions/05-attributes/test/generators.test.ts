// A generator works out its answers by a method of its own, and a preparer throws unless the
// reference agrees with them.

import { expect, test } from "vitest";
import staff from "../staff.ts";
import { drawn } from "./drawn.ts";

const SEEDS = 10;

test.each(staff.generators)("the reference agrees with the answers of $topic", (generator) => {
  const { prepare } = staff.preparers.find(({ part }) => generator.topic.startsWith(`${part}/`));
  const answers = drawn(generator, SEEDS).map((text) => prepare({ path: "drawn", text }).expected);
  expect(new Set(answers.map((answer) => JSON.stringify(answer))).size).toBeGreaterThan(SEEDS / 3);
});
