// A course with one tiny lab, whose judge keeps a tally, so that a test can see what was run.

import { spawn } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { BIN, dragonet, scratch } from "./support.ts";

export const CORRECT = "export const double = (n: number) => 2 * n;";
const LAB = "labs/90-double";

export function doublingCourse() {
  const { folder, write } = scratch();
  const tally = join(folder, "tally");
  const writeJudge = (message) =>
    write(
      `course/${LAB}/lab.ts`,
      `import { appendFileSync } from "node:fs";
      import { PASSED, wrong } from "@dragonet/harness/lab";
      import { z } from "zod";
      const judge = (output, expected) => {
        if (expected === 2) appendFileSync(${JSON.stringify(tally)}, ".");
        if (output === -1) process.exit(1);
        return output === expected ? PASSED : wrong(${JSON.stringify(message)});
      };
      export const part = { id: "double", title: "Double", points: 12, export: "double", output: z.number(), judge };
      export default { title: "Doubling", summary: "Twice a number.", parts: [part] };`,
    );
  writeJudge("not double");
  write("course/course.yaml", "format: 1\ntitle: Doubling\nlabs:\n  - id: 90-double\n");
  write("course/secret", "0".repeat(64));
  write(`course/${LAB}/README.md`, "# Lab 90: Doubling\n");
  write(`course/${LAB}/cases/double/numbers/one.txt`, "1");
  for (const n of [2, 3, 4])
    write(`course/solutions/90-double/hidden/double/numbers/${n}.txt`, `${n}`);
  write("course/solutions/90-double/src/index.ts", CORRECT);
  write(
    "course/solutions/90-double/staff.ts",
    `const prepare = ({ text }) => ({ args: [Number(text)], expected: 2 * Number(text) });
    export default { preparers: [{ part: "double", prepare }], mistakes: [], figures: {} };`,
  );
  const course = join(folder, "course");
  const args = (out, flags) => [
    "grade",
    join(folder, "class"),
    "--course",
    course,
    "--out",
    join(folder, out),
    ...flags,
  ];
  return {
    folder,
    course,
    write,
    writeJudge,
    args,
    submit: (id, code) => write(`class/${id}/${LAB}/src/index.ts`, `${code} // ${id}`),
    grade: (out, ...flags) => dragonet(args(out, flags)),
    results: (out) =>
      JSON.parse(readFileSync(join(folder, out, "results.json"), "utf8")).submissions,
    /** How many times the lab was run since this was last asked. */
    runs() {
      const count = existsSync(tally) ? readFileSync(tally, "utf8").length : 0;
      rmSync(tally, { force: true });
      return count;
    },
  };
}

export const scores = (submissions) =>
  Object.fromEntries(submissions.map(({ id, labs }) => [id, labs[0].score]));

/** Starts a process. `says` resolves once its output has matched. */
export function start(program, args) {
  const child = spawn(program, args);
  let output = "";
  const streams = [child.stdout, child.stderr];
  const record = (chunk) => {
    output += chunk;
  };
  for (const stream of streams) stream.on("data", record);
  const says = (pattern) =>
    new Promise((resolve, reject) => {
      const check = () => pattern.test(output) && resolve();
      for (const stream of streams) stream.on("data", check);
      child.on("error", reject).on("close", () => reject(new Error(`it ended, saying: ${output}`)));
      check();
    });
  return { child, says };
}

export const startDragonet = (args) => start(process.execPath, [BIN, ...args]);
