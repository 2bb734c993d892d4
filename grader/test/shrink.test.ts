import { seededRandom } from "@dragonet/harness/random";
import { describe, expect, test } from "vitest";
import { record } from "../src/search/recording.ts";
import { shrink } from "../src/search/shrink.ts";

/** What each of twenty failing draws shrinks to, without repeats. */
async function smallest(generate, fails) {
  const results = [];
  for (let seed = 0; results.length < 20; seed++) {
    const start = record({ generate }, seededRandom(`${seed}`));
    if (!start || !fails(start.text)) continue;
    const asked = new Set();
    const oracle = {
      mayGoOn: () => true,
      async fails(text) {
        expect(asked).not.toContain(text);
        asked.add(text);
        return fails(text);
      },
    };
    results.push((await shrink({ generate }, start, oracle))[0]);
  }
  return [...new Set(results)].sort();
}

const numbers = (text) => text.split(" ").filter(Boolean).map(Number);

function expression(random, depth = 4) {
  const inner = () => expression(random, depth - 1);
  return random.node("expression", () =>
    random.weighted([
      [1, () => `${random.integer(0, 9)}`],
      [depth, () => `(${inner()}${random.pick(["+", "-", "*", "/"])}${inner()})`],
      [depth, () => `~${inner()}`],
    ])(),
  );
}

test("recording changes no answer", () => {
  const generate = (random) =>
    JSON.stringify([
      random.many(2, 5, () => [random.integer(-9, 9), random.chance(0.3), expression(random)]),
      random.pick([null, 1, 2]),
      random.shuffled([1, 2, 3, 4, 5]),
    ]);
  for (const seed of "abcdefghij") {
    expect(record({ generate }, seededRandom(seed)).text).toBe(generate(seededRandom(seed)));
  }
});

describe("shrinking", () => {
  test("removes items, and lowers a number to the boundary", async () => {
    const generate = (random) => random.many(5, 30, () => random.integer(-5000, 5000)).join(" ");
    expect(await smallest(generate, (text) => numbers(text).some((n) => n <= -777))).toEqual([
      "-777",
    ]);
  });

  test("keeps the fewest items and the least number that the generator allows", async () => {
    const generate = (random) => random.many(4, 9, () => random.integer(3, 99), 2).join(" ");
    expect(await smallest(generate, () => true)).toEqual(["3 3"]);
  });

  test("hoists a node from any depth", async () => {
    expect(await smallest(expression, (text) => text.includes("/"))).toEqual(["(0/0)"]);
    expect(await smallest(expression, (text) => /\(~\d\*/.test(text))).toEqual(["(~0*0)"]);
  });

  test("a use follows its declaration as others are removed", async () => {
    const generate = (random) => {
      const type = () => random.pick(["int", "long", "short", "char"]);
      const names = random.many(8, 12, (index) => ({ name: `v${index}`, type: type() }), 1);
      const uses = random.many(3, 6, () => `use ${random.pick(names).name}\n`);
      return names.map(({ name, type }) => `${type} ${name}\n`).join("") + uses.join("");
    };
    const usesChar = (text) => /char (v\d+)\n[\s\S]*use \1\n/.test(text);
    expect(await smallest(generate, usesChar)).toEqual(["char v0\nuse v0\n"]);
  });

  test("undoes a shuffle, and never picks an item of no weight", async () => {
    const generate = (random) =>
      random.shuffled([..."abcd"]).join("") +
      random.weighted([
        [0, "never"],
        [1, "x"],
        [5, "y"],
      ]);
    expect(await smallest(generate, () => true)).toEqual(["abcdx"]);
  });

  test("survives a generator that declines, throws or asks again for ever", async () => {
    const generate = (random) => {
      let n = 0;
      while (n === 0) n = random.integer(0, 99);
      if (n === 1) throw new Error("unlucky");
      return n === 2 ? null : `${n}`;
    };
    expect(await smallest(generate, () => true)).toEqual(["3"]);
  });

  test("stops when the budget does, with what it has", async () => {
    const generate = (random) => random.many(50, 50, () => random.integer(1, 99)).join(" ");
    const start = record({ generate }, seededRandom("budget"));
    let left = 3;
    const oracle = { mayGoOn: () => left-- > 0, fails: async (text) => text.length > 40 };
    const texts = await shrink({ generate }, start, oracle);
    // To remove every item passes, half of them fails, and the rest passes again.
    expect(texts.at(-1)).toBe(start.text);
    expect(numbers(texts[0])).toHaveLength(25);
  });
});
