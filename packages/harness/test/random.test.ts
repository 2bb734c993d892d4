import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { randomFrom, seededRandom } from "../src/random.ts";

const times = (count, draw) => Array.from({ length: count }, draw);

test("the stream is SHA-256 of a counter and the seed, six bytes at a time", () => {
  const expected = [0, 1].flatMap((block) => {
    const hex = createHash("sha256").update(`${block}\0seed`).digest("hex");
    return times(5, (_, at) => Number.parseInt(hex.slice(12 * at, 12 * at + 12), 16) % 1000);
  });
  const random = seededRandom("seed");
  expect(times(10, () => random.integer(0, 999))).toEqual(expected);
});

test.each([
  [-3, 2],
  [-5, -2],
  [4, 7],
])("integer(%d, %d) gives every value in its range, and no other", (min, max) => {
  const random = seededRandom("range");
  const seen = [...new Set(times(200, () => random.integer(min, max)))].sort((a, b) => a - b);
  expect(seen).toEqual(times(max - min + 1, (_, n) => min + n));
});

test("chances and weights are kept to", () => {
  const random = seededRandom("odds");
  const share = (draw) => times(4000, draw).filter(Boolean).length / 4000;
  expect(share(() => random.chance(0.2))).toBeCloseTo(0.2, 1);
  expect([share(() => random.chance(0)), share(() => random.chance(1))]).toEqual([0, 1]);
  const items = [
    [0, "never"],
    [3, "often"],
    [1, "seldom"],
  ];
  expect(share(() => random.weighted(items) === "often")).toBeCloseTo(0.75, 1);
  expect(share(() => random.weighted(items) === "never")).toBe(0);
});

test("the answer 0 always gives the simplest choice", () => {
  const random = randomFrom({ below: () => 0 });
  const integers = [random.integer(-9, 9), random.integer(-9, -4), random.integer(3, 9)];
  expect(integers).toEqual([0, -4, 3]);
  expect([random.chance(0.9), random.pick([null, 1])]).toEqual([false, null]);
  expect(random.shuffled([1, 2, 3])).toEqual([1, 2, 3]);
});
