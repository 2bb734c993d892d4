import { existsSync } from "node:fs";
import { join } from "node:path";
import { print } from "@dragonet/cli";
import { readText } from "@dragonet/harness/files";
import { parseHints } from "@dragonet/harness/hints";
import type { Workbench } from "@dragonet/harness/lab";
import type { SubmissionRecord } from "@dragonet/harness/results";
import { required } from "@dragonet/language";
import { sourcesOf } from "@dragonet/playground";
import {
  type Handout,
  renderCourse,
  renderLeaderboards,
  renderReports,
  type SiteCourse,
} from "@dragonet/site";
import { baselinesOf } from "../course/baselines.ts";
import type { Course, LabSetting } from "../course/course.ts";
import {
  type CourseLab,
  compile,
  defaultExport,
  evaluate,
  listLabs,
  loadLabs,
  rootsOf,
} from "../course/labs.ts";
import { ROOT } from "../course/root.ts";
import { courseFor, Output } from "../grading/output.ts";
import { asReleased } from "../grading/records.ts";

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
const MAX_HINTS_BYTES = 2 ** 20;

export async function siteCommand(options: { out: string; course?: string }): Promise<number> {
  const course = await courseFor(Output.existing(options.out), options.course);
  await writeSite(new Output(options.out), course);
  return 0;
}

/** The handouts, the playground, and the reports of whatever has been graded into this folder. */
export async function writeSite(output: Output, course: Course): Promise<void> {
  const site = await describe(course);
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

export async function describe(course: Course): Promise<SiteCourse> {
  const labs = await loadLabs(
    course,
    course.labs.map(({ id }) => id),
  );
  const handouts = await Promise.all(
    labs.map((lab, index) => handoutOf(lab, required(course.labs[index], "lab"), course)),
  );
  const { title, timeZone, extensions, slipDays } = course;
  return { title, timeZone, extensions, slipDays, handouts, root: ROOT, roots: rootsOf(course) };
}

async function handoutOf(loaded: CourseLab, setting: LabSetting, course: Course): Promise<Handout> {
  const { id, lab, staff, staffFolder } = loaded;
  const hints = rootsOf(course)
    .map((root) => join(root, "labs", id, "hints.md"))
    .find((path) => existsSync(path));
  const source = join(staffFolder, "src");
  const bench = join(staffFolder, "workbench.ts");
  const ships = async (entry: string): Promise<boolean> =>
    setting.referenceReleased && existsSync(entry) && (await importsOnlyReleased(entry, course));
  return {
    ...setting,
    lab,
    figures: staff.figures ?? {},
    baselines: (part) => baselinesOf(course, loaded, part),
    hints: parseHints(hints ? readText(hints, MAX_HINTS_BYTES) : ""),
    reference: (await ships(join(source, "index.ts"))) ? source : null,
    workbench: (await ships(bench))
      ? { entry: bench, title: evaluate<Workbench>(await compile(defaultExport(bench))).title }
      : null,
  };
}

/** It goes by what the code really imports, and not by what its lab declares. */
async function importsOnlyReleased(entry: string, course: Course): Promise<boolean> {
  const released = course.labs.filter((lab) => lab.referenceReleased).map(({ id }) => id);
  const secrets = listLabs(course).map(
    (id) => `/solutions/${id}/${released.includes(id) ? "hidden/" : ""}`,
  );
  const paths = (await sourcesOf(ROOT, entry)).map((path) => path.replaceAll("\\", "/"));
  return !paths.some((path) => secrets.some((secret) => path.includes(secret)));
}
