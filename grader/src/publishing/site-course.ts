// A course as the site generator is told of it. What may be published is decided here.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { readText } from "@dragonet/harness/files";
import { parseHints } from "@dragonet/harness/hints";
import type { Workbench } from "@dragonet/harness/lab";
import { required } from "@dragonet/language";
import { sourcesOf } from "@dragonet/playground";
import type { Handout, SiteCourse } from "@dragonet/site";
import { baselinesOf } from "../course/baselines.ts";
import type { Course, LabSetting } from "../course/course.ts";
import {
  type CourseLab,
  compile,
  defaultExport,
  evaluate,
  findFile,
  listLabs,
  loadLabs,
  rootsOf,
} from "../course/labs.ts";
import { ROOT } from "../course/root.ts";

const MAX_HINTS_BYTES = 2 ** 20;

export async function siteCourseOf(course: Course): Promise<SiteCourse> {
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
  const hints = findFile(course, `labs/${id}/hints.md`);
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
