// A course of its own two labs, which grade in milliseconds. In both, `double(n)` must return 2n.

import { strToU8, zipSync } from "fflate";

const LAB = `import { PASSED, wrong } from "@dragonet/harness/lab";
import { z } from "zod";
const judge = (got, wanted) => (got === wanted ? PASSED : wrong(\`got \${got}\`));
const part = { id: "double", title: "Doubling", points: 100, export: "double", output: z.number(), judge };
export default { title: "Doubling", summary: "Twice a number.", parts: [part] };
`;
const STAFF = `const prepare = ({ text }) => ({ args: [parseInt(text)], expected: 2 * parseInt(text) });
export default { preparers: [{ part: "double", prepare }], mistakes: [], figures: {} };
`;

export const LABS = ["91-first", "92-second"];

/** Earns `score`, which is 0, 25, 50, 75 or 100. */
export function solution(score = 100) {
  return `export const double = (n: number) => (n <= ${100 + score / 25} ? 2 * n : -1);\n`;
}

/** `write` comes from `scratch()`. The hidden cases are 101 to 104. */
export function writeTinyLabs(write, folder) {
  for (const id of LABS) {
    write(`${folder}/labs/${id}/lab.ts`, LAB);
    write(`${folder}/labs/${id}/README.md`, "# Doubling\n");
    write(`${folder}/labs/${id}/src/index.ts`, "export const double = () => -1;\n");
    write(`${folder}/labs/${id}/cases/double/numbers/one.txt`, "1");
    write(`${folder}/solutions/${id}/staff.ts`, STAFF);
    write(`${folder}/solutions/${id}/src/index.ts`, "export const double = (n) => 2 * n;\n");
    for (const n of [101, 102, 103, 104]) {
      write(`${folder}/solutions/${id}/hidden/double/numbers/secret-${n}.txt`, `${n}`);
    }
  }
}

export function zip(files, options) {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === "string" ? strToU8(content) : content,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), options));
}

/** One lab as a student would zip it. */
export function work(lab, score) {
  return zip({ [`labs/${lab}/src/index.ts`]: solution(score) });
}
