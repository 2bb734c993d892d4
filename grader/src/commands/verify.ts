import { paint, print, selectLabs } from "@dragonet/cli";
import { createHost } from "@dragonet/harness/run";
import { listLabs, loadLabs } from "../course/labs.ts";
import { loadCourse } from "../course/load-course.ts";
import { ROOT } from "../course/root.ts";
import { verifyLab } from "../course/verify.ts";
import { writeSkeleton } from "../course/write-skeleton.ts";

export interface VerifyOptions {
  lab?: string;
  course?: string;
  updateSkeletons?: boolean;
}

export async function verifyCommand(options: VerifyOptions): Promise<number> {
  const host = await createHost(ROOT);
  const course = await loadCourse(options.course);
  let failures = 0;
  for (const lab of await loadLabs(course, selectLabs(listLabs(course), options.lab))) {
    print(paint("bold", lab.id));
    if (options.updateSkeletons) writeSkeleton(lab);
    for (const { claim, problems } of await verifyLab(course, lab, host)) {
      const holds = problems.length === 0;
      print(`  ${holds ? paint("green", "ok  ") : paint("red", "FAIL")} ${claim}`);
      for (const problem of problems) print(problem.replace(/^/gm, "       "));
      if (!holds) failures++;
    }
  }
  print(failures === 0 ? "Every check holds." : `Checks that fail: ${failures}.`);
  return failures === 0 ? 0 : 1;
}
