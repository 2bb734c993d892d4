import { join } from "node:path";
import { print } from "@dragonet/cli";
import { renderCourse, renderReports } from "@dragonet/site";
import type { Course } from "../course/course.ts";
import { loadLabs } from "../course/labs.ts";
import { loadCourse } from "../course/load-course.ts";
import { ROOT } from "../course/root.ts";
import { Output } from "../grading/output.ts";

export async function siteCommand(options: { out: string; course?: string }): Promise<number> {
  await writeSite(new Output(options.out), await loadCourse(options.course));
  return 0;
}

/** The handouts, and the reports of whatever has been graded into this folder. */
export async function writeSite(output: Output, course: Course): Promise<void> {
  const labs = await loadLabs(
    course,
    course.labs.map(({ id }) => id),
  );
  const written = new Set<string>();
  const write = (path: string, content: string): void => {
    output.write(path, content);
    written.add(path);
  };
  const handouts = labs.map(({ id, lab, staff }) => ({ id, lab, figures: staff.figures }));
  await renderCourse(ROOT, handouts, write);
  const run = output.readRun();
  if (run)
    await renderReports(
      ROOT,
      run,
      (id) => output.readSubmission(id),
      course.secret ?? output.secret(),
      write,
    );
  for (const folder of ["site/labs", "site/reports", "staff/reports"])
    output.prune(folder, written);

  print(`Site, safe to publish:  ${join(output.folder, "site", "index.html")}`);
  if (run) print(`Staff overview:         ${join(output.folder, "staff", "index.html")}`);
}
