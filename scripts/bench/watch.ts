// How long `test --watch` takes to answer a save, in a student's kit, for each core lab.

import { spawn } from "node:child_process";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { required } from "@dragonet/language";
import { foldersOf, loadLab } from "../../grader/src/course/labs.ts";
import { builtInCourse } from "../../grader/src/course/load-course.ts";
import { withMistake } from "../../grader/src/course/mistakes.ts";
import { ROOT } from "../../grader/src/course/root.ts";
import { referenceSources } from "../../grader/src/course/suites.ts";
import { writeSources } from "../../grader/src/course/write-sources.ts";
import { linkKit } from "../link-kit.ts";
import { execute, median, type Target, target } from "./measure.ts";

const SAVES = 5;

export async function benchWatch(folder: string): Promise<Target[]> {
  const kit = join(folder, "kit");
  execute([process.execPath, join(ROOT, "bin/dragonet.cjs"), "handout", "--out", kit]);
  linkKit(kit);
  const course = builtInCourse();
  const targets: Target[] = [];
  for (const { id } of course.labs) {
    // A finished lab with one bug in it: as much code, and as many cases that run, as there can be.
    const mistake = required((await loadLab(course, id)).staff.mistakes[0], "mistake");
    const sources = withMistake(referenceSources(foldersOf(course, id)), mistake);
    writeSources(join(kit, "labs", id, "src"), sources);
    const { answer, whole } = await timeSaves(kit, id);
    const { from, ...measured } = target(
      `${id}: save to verdict / a second`,
      answer,
      1000,
      "ms",
      1,
    );
    targets.push({ ...measured, from: `${from}; every case in ${whole.toFixed(0)} ms` });
  }
  return targets;
}

/** Median milliseconds from a save to the first failure, and to the end of the run. */
async function timeSaves(kit: string, id: string): Promise<{ answer: number; whole: number }> {
  const args = [join(kit, "kit/dragonet.cjs"), "test", id, "--watch"];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const until = async (pattern: RegExp): Promise<number> => {
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (pattern.test(line.value)) return performance.now();
    }
    throw new Error(`test ${id} --watch stopped`);
  };
  const answers: number[] = [];
  const wholes: number[] = [];
  try {
    await until(/^Watching/);
    for (let save = 0; save < SAVES; save++) {
      const start = performance.now();
      appendFileSync(join(kit, "labs", id, "src/index.ts"), `export const save${save} = 0;\n`);
      answers.push((await until(/^First failure|public cases pass/)) - start);
      wholes.push((await until(/^Watching/)) - start);
    }
  } finally {
    child.kill();
  }
  return { answer: median(answers), whole: median(wholes) };
}
