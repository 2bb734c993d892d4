// A course with one tiny lab that has a generator, and a class that gets it wrong in several ways.

import { join } from "node:path";
import { Output } from "../grader/src/grading/output.ts";
import { dragonet, scratch } from "./support.ts";

export const SUM = "export const sum = (all: number[]) => all.reduce((a, b) => a + b, 0);";
export const SECRET = "0".repeat(64);
/** Only a hidden case holds this number. */
export const HIDDEN_NUMBER = "-987654";

/** A sum in which `step` comes before each number `n` is added. */
export const sumWith = (step, before = "") => `${before}
export function sum(all) {
  let total = 0;
  for (const n of all) {
    ${step}
    total += n;
  }
  return total;
}`;

export const SKIPS_NEGATIVES = sumWith("if (n < 0) continue;");

export function summingCourse() {
  const { folder, write } = scratch();
  const course = join(folder, "course");
  const configure = (settings = "", secret = SECRET) => {
    write("course/course.yaml", `title: Summing\nlabs: [91-sum]\n${settings}`);
    write("course/secret", secret);
  };
  /** `onSearch` runs whenever the search prepares a case. */
  const writeStaff = (onSearch = "") =>
    write(
      "course/solutions/91-sum/staff.ts",
      `function prepare({ path, text }) {
        if (path.includes("counterexample")) { ${onSearch} }
        const all = text.split("\\n").filter(Boolean).map(Number);
        return { args: [all], expected: all.reduce((a, b) => a + b, 0) };
      }
      const generate = (random) => random.many(6, 12, () => random.integer(-50, 50) + "\\n").join("");
      const generators = [{ topic: "sum/numbers", count: 3, ending: ".txt", generate }];
      export default { preparers: [{ part: "sum", prepare }], generators, mistakes: [], figures: {} };`,
    );
  configure();
  writeStaff();
  write(
    "course/labs/91-sum/lab.ts",
    `import { PASSED, wrong } from "@dragonet/harness/lab";
    import { z } from "zod";
    const judge = (got, sum) => (got === sum ? PASSED : wrong("expected " + sum + ", but got " + got));
    const part = { id: "sum", title: "Sum", points: 12, export: "sum", output: z.number(), judge };
    export default { title: "Summing", summary: "Add numbers up.", parts: [part] };`,
  );
  write("course/labs/91-sum/README.md", "# Lab 91: Summing\n");
  write("course/labs/91-sum/src/index.ts", "export {};\n");
  write("course/labs/91-sum/cases/sum/numbers/two.txt", "1\n2\n");
  const hidden = { large: `${HIDDEN_NUMBER}\n`, least: "-1\n", few: "3\n4\n", more: "5\n6\n7\n" };
  for (const [name, text] of Object.entries(hidden)) {
    write(`course/solutions/91-sum/hidden/sum/numbers/${name}.txt`, text);
  }
  write(
    "course/solutions/91-sum/src/index.ts",
    `export {};\n// #region hidden\n${SUM}\n// #endregion\n`,
  );
  const places = (out) => ["--course", course, "--out", join(folder, out)];
  return {
    folder,
    course,
    write,
    configure,
    writeStaff,
    places,
    submit: (id, code) => write(`class/${id}/labs/91-sum/src/index.ts`, code),
    grade: (out, ...flags) => dragonet(["grade", join(folder, "class"), ...places(out), ...flags]),
    labOf: (out, id) => new Output(join(folder, out)).readSubmission(id).labs[0],
  };
}
