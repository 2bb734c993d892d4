// The forms that only shrinking reaches. A preparer throws unless its lab's reference agrees with
// what the case expects.

import { randomFrom, seededChooser, seededRandom } from "@dragonet/harness/random";
import { expect, test } from "vitest";
import attributes from "../../05-attributes/staff.ts";
import { generator } from "../../07-mips/staff/generators/draft.ts";
import { readsUnsetSlot } from "../../07-mips/staff/generators/plain.ts";
import mips from "../../07-mips/staff.ts";
import { keeps } from "../switches.ts";

/** A seeded `Random` with the switches off for which `isOff` says so. */
function shedding(seed, isOff) {
  const chooser = seededChooser(seed);
  const node = (kind, make) => {
    const made = make();
    return Array.isArray(made) && made[0] === kind && isOff(kind) ? [] : made;
  };
  return randomFrom({ ...chooser, node });
}

test("a draw keeps everything", () => {
  const random = seededRandom("keeps");
  for (let turn = 0; turn < 2000; turn++) expect(keeps(random, "input")).toBe(true);
});

test("three-address code sheds its input and its printing", () => {
  const { generate } = generator("a/b", () => ({ main: ["x = 300", "call show(x)"] }));
  const text = generate(shedding("", (kind) => kind !== "line"));
  expect(text.replace(/[xy] = -?\d+\n +/g, "")).toBe(`function main(): i32 {
    return x
}
// exit: 44
`);
});

test("a load from a slot needs a store in the same function", () => {
  const [heading, store, load] = ["function f(): i32 {", "    [$s] = 1", "    n = [$s]"];
  expect(readsUnsetSlot([heading, store, load])).toBe(false);
  expect(readsUnsetSlot([heading, store, heading, load])).toBe(true);
});

test.each([
  ["05-attributes", attributes],
  ["07-mips", mips],
])("the cases of %s stay sound with switches off", { timeout: 60_000 }, (_, staff) => {
  const coin = seededRandom("switches");
  const isOff = (kind) => coin.chance(kind === "line" ? 0.03 : 0.5);
  const prepared = staff.generators.flatMap(({ topic, ending, generate }) => {
    const { prepare } = staff.preparers.find(({ part }) => topic.startsWith(`${part}/`));
    const texts = [1, 2].flatMap((n) => generate(shedding(`${topic} ${n}`, isOff)) ?? []);
    return texts.map((text) => prepare({ path: `case${ending}`, text }));
  });
  expect(prepared.length).toBeGreaterThan(staff.generators.length);
});
