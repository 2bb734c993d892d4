import { join } from "node:path";
import { print } from "@dragonet/cli";
import type { SubmissionRecord } from "@dragonet/harness/results";
import { renderCourse, renderLeaderboards, renderReports } from "@dragonet/site";
import type { Course } from "../course/course.ts";
import type { Output } from "../grading/output.ts";
import { asReleased } from "../grading/records.ts";
import { siteCourseOf } from "./site-course.ts";

/** Whatever is in these folders and was not just written is left over from an older site. */
const GENERATED = [
  "site/assets",
  "site/labs",
  "site/leaderboards",
  "site/playground",
  "site/reference",
  "site/reports",
  "staff/answers",
  "staff/reports",
];

/** The handouts, the playground, and the reports of whatever has been graded into this folder. */
export async function writeSite(output: Output, course: Course): Promise<void> {
  const site = await siteCourseOf(course);
  const written = new Set<string>();
  const write = (path: string, content: string): void => {
    output.write(path, content);
    written.add(path);
  };
  await renderCourse(site, write);
  const run = output.readRun();
  const read = (id: string): SubmissionRecord => asReleased(output.readSubmission(id), course);
  const graded = run && { run, read, secret: course.secret ?? output.secret() };
  if (graded) renderReports(site, graded.run, read, graded.secret, write);
  renderLeaderboards(site, graded, write);
  for (const folder of GENERATED) output.prune(folder, written);

  print(`Site, safe to publish:  ${join(output.folder, "site", "index.html")}`);
  if (run) print(`Staff overview:         ${join(output.folder, "staff", "index.html")}`);
  else print(`Answers, for staff:     ${join(output.folder, "staff", "answers", "index.html")}`);
}
