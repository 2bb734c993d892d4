// Each of verify's claims about marks is shown to fail, on a lab that has that fault.

import { expect, test } from "vitest";
import { doublingCourse } from "./doubling-course.ts";
import { dragonet } from "./support.ts";

const own = doublingCourse();
const STAFF = "course/solutions/90-double";

for (const [topic, numbers] of Object.entries({ negative: [-2, -3, -4], large: [200, 300, 400] })) {
  for (const n of numbers) own.write(`${STAFF}/hidden/double/${topic}/${Math.abs(n)}.txt`, `${n}`);
}

/** The reference, answering 0 where the condition holds. */
const wrongIf = (condition) =>
  JSON.stringify([{ file: "index.ts", find: "2 * n", replace: `${condition} ? 0 : 2 * n` }]);

async function verify(only, entries) {
  own.write(
    `${STAFF}/staff.ts`,
    `const prepare = ({ text }) => {
      if (!/^-?\\d+$/.test(text)) throw new Error("not a number");
      return { args: [Number(text)], expected: 2 * Number(text) };
    };
    export default { preparers: [{ part: "double", prepare }], mistakes: [], figures: {}, ${entries} };`,
  );
  return (await dragonet(["verify", "--course", own.course, "--lab", "90", "--only", only])).stdout;
}

test("a mistake must be caught, and mostly in its own topic unless it says why not", async () => {
  const mistake = (id, condition, more = "") =>
    `{ id: "${id}", topic: "double/negative", edits: ${wrongIf(condition)}, ${more} }`;
  const all = [
    mistake("confined", "n < 0"),
    mistake("unseen", "n === 77"),
    mistake("wide", "n !== 2 && n !== 3"),
    mistake("explained", "n !== 2 && n !== 3", 'spreads: "Everything doubles."'),
  ];
  const output = await verify("mistakes", `mistakes: [${all}]`);
  expect(output).toMatch(/ok {3}mistake confined .*\(4 of 4 points lost\)/);
  expect(output).toMatch(/FAIL mistake unseen .*\n +it passes all 3 hidden cases/);
  expect(output).toMatch(/FAIL mistake wide .*\(4 of 9.33 points lost\)\n +4 in double\/large/);
  expect(output).toMatch(/ok {3}mistake explained/);
});

test("a gap must lose neither much less nor much more than its topic", async () => {
  const gap = (topic, condition) => `{ topics: ["double/${topic}"], edits: ${wrongIf(condition)} }`;
  const all = [
    gap("negative", "n < 0"),
    gap("large", "n > 300"),
    gap("numbers", "n < 300 && n !== -2"),
  ];
  const output = await verify("gaps", `gaps: [${all}]`);
  expect(output).toMatch(/ok {3}leaving out double\/negative .*\(4 lost, for 4 points\)/);
  expect(output).toMatch(/FAIL leaving out double\/large .*\n +it keeps 2.67 in double\/large/);
  expect(output).toMatch(/ok {3}leaving out double\/numbers .*\(8 lost, for 4 points\)/);
  const wide = await verify("gaps", `gaps: [${gap("numbers", "n < 300")}]`);
  expect(wide).toMatch(/FAIL leaving out double\/numbers .*\(9.33 lost, for 4 points\)/);
});

test("a shortcut must answer, and earn nothing", async () => {
  const shortcuts = [
    { id: "echo", code: "export const double = (n) => n;" },
    { id: "square", code: "export const double = (n) => n * n;" },
    { id: "misspelt", code: "export const duoble = (n) => n;" },
  ];
  const output = await verify("shortcuts", `shortcuts: ${JSON.stringify(shortcuts)}`);
  expect(output).toMatch(/ok {3}a constant answer earns nothing\n {2}ok {3}shortcut echo/);
  expect(output).toMatch(/FAIL shortcut square .*\n +it earns 1.33 in double\/numbers: 2/);
  expect(output).toMatch(/FAIL shortcut misspelt .*\n +it never gives an answer/);
});

test("a generator must repeat from its seed, and give cases that its preparer takes", async () => {
  const generators = (generate) =>
    `generators: [{ topic: "double/large", count: 2, ending: ".txt", generate: ${generate} }]`;
  const sound = await verify("generators", generators("(r) => String(r.integer(100, 999))"));
  expect(sound).toMatch(/ok {3}knowing every written case .*\(3 of 12 points\)\nEvery check/);
  const unseeded = generators("() => String(Math.floor(Math.random() * 1e9))");
  expect(await verify("generators", unseeded)).toContain("one seed gave two cases");
  const unsound = generators('(r) => r.integer(100, 999) + (r.chance(0.7) ? "x" : "")');
  expect(await verify("generators", unsound)).toMatch(/FAIL each .*\n.*not a number\n +\d+x/);
});

test("a variant must pass every case", async () => {
  own.write(`${STAFF}/variants/adds/index.ts`, "export const double = (n) => n + n;");
  own.write(
    `${STAFF}/variants/unsigned/index.ts`,
    'import * as own from "../../src/index.ts"; export const double = (n) => own.double(n) >>> 0;',
  );
  const output = await verify("variants", "");
  expect(output).toMatch(/ok {3}the variant adds/);
  expect(output).toMatch(/FAIL the variant unsigned .*\n +double\/negative\/2: wrong result/);
  expect(output).toMatch(/ok {3}a solution 10 times slower/);
});
