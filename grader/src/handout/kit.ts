// A student's kit, as files in memory.
//
// Each file is chosen by a rule that says why a student may have it. Of `solutions/`, the only
// things read into the kit are a skeleton, a released reference, what the references compute
// for a public case or a figure, and the descriptions of the mistakes that a public case shows.

import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { KIT_PATHS, type KitFiles, storeSuite } from "@dragonet/cli/kit";
import { InputError } from "@dragonet/harness/files";
import { createHost, pathsBeside, type Sources, type Suite } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { renderCourse, type SiteCourse } from "@dragonet/site";
import pLimit from "p-limit";
import type { Course } from "../course/course.ts";
import { type CourseLab, foldersOf, loadLabs, rootsOf } from "../course/labs.ts";
import { ROOT } from "../course/root.ts";
import { makeSkeleton, withoutMarkers } from "../course/skeleton.ts";
import { referenceSources } from "../course/suites.ts";
import { findDrift } from "../course/write-skeleton.ts";
import { publicSuite } from "../engine/public-suite.ts";
import { siteCourseOf } from "../publishing/site-course.ts";
import { buildCommands } from "./commands.ts";
import { filesUnder, refuseUnportable } from "./files.ts";
import { fillIn } from "./markdown.ts";
import { packageFiles } from "./packages.ts";
import { settings } from "./settings.ts";

/** A lab's skeleton and cases have rules of their own, and its tests are the staff's. */
const NOT_COPIED = ["src", "cases", "test"];

export async function makeKit(
  course: Course,
  notify: (text: string) => void,
): Promise<{ files: KitFiles; released: string[] }> {
  const labs = await loadLabs(
    course,
    course.labs.map(({ id }) => id),
  );
  const site = await siteCourseOf(course);
  const released = releasedLabs(site, labs);
  const files: KitFiles = new Map();
  const add = (prefix: string, entries: Iterable<[string, string | Buffer]>): void => {
    for (const [path, content] of entries) files.set(prefix + path, Buffer.from(content));
  };
  for (const id of new Set(labs.flatMap(({ id, lab }) => [id, ...(lab.imports ?? [])]))) {
    add(`labs/${id}/src/`, skeletonOf(course, id));
  }
  add("", await buildCommands(course, labs, released));
  const host = await createHost(ROOT);
  const suites = await pLimit(availableParallelism()).map(labs, async ({ id }) => {
    notify(`Preparing ${id}`);
    const prepared = await publicSuite(course, id, host);
    return { id, suite: prepared.suite, stored: await storeSuite(prepared) };
  });
  for (const { id, suite, stored } of suites) {
    for (const root of rootsOf(course).toReversed()) {
      add(`labs/${id}/`, filesUnder(join(root, "labs", id), NOT_COPIED));
    }
    add("", [[KIT_PATHS.suite(id), stored], ...caseFiles(course, suite)]);
  }
  for (const lab of released) {
    add(`${KIT_PATHS.reference(lab.id)}/`, withoutMarkers(referenceSources(lab)));
  }
  notify("Writing the handouts");
  add("", await handouts(site));
  for (const handout of site.handouts) {
    const path = `labs/${handout.id}/README.md`;
    add("", [[path, fillIn(String(required(files.get(path), path)), handout)]]);
  }
  add("", packageFiles());
  add("", settings(course, labs));
  refuseUnportable([...files.keys()]);
  return { files, released: released.map(({ id }) => id) };
}

/** A reference gives away those that it imports, so they must all be released. */
function releasedLabs(site: SiteCourse, labs: CourseLab[]): CourseLab[] {
  const isReleased = (id: string): boolean =>
    site.handouts.some((handout) => handout.id === id && handout.reference !== null);
  return labs.filter(({ id, lab }) => [id, ...(lab.imports ?? [])].every(isReleased));
}

/** Refuses a skeleton that someone has been solving, or that has nothing taken out. */
function skeletonOf(course: Course, id: string): Sources {
  const folders = foldersOf(course, id);
  const reference = referenceSources(folders);
  const skeleton = makeSkeleton(reference);
  const [drift] = findDrift(join(folders.publicFolder, "src"), skeleton);
  if (drift) throw new InputError(`labs/${id} is not the skeleton of its reference: ${drift}`);
  if ([...reference].every(([path, text]) => skeleton.get(path)?.trim() === text.trim())) {
    throw new InputError(`solutions/${id}/src marks no region, so its skeleton is the answer`);
  }
  return skeleton;
}

/** Byte for byte, since some cases are about encodings. A borrowed case keeps its own lab's path. */
function caseFiles(course: Course, { cases }: Suite): [string, Buffer][] {
  return cases.flatMap(({ path }) => {
    const root = rootsOf(course).find((root) => existsSync(join(root, path))) ?? ROOT;
    return [path, ...pathsBeside(path)]
      .filter((name) => existsSync(join(root, name)))
      .map((name): [string, Buffer] => [name, readFileSync(join(root, name))]);
  });
}

/** The site, and the Markdown of its reference pages, to which a handout's own Markdown links. */
async function handouts(site: SiteCourse): Promise<Map<string, string | Buffer>> {
  const files = new Map<string, string | Buffer>();
  await renderCourse(site, (path, content) => {
    // The staff's pages hold the answers to the exercises.
    if (!path.startsWith("site/")) return;
    files.set(path.replace("site", KIT_PATHS.handouts), content);
    const page = /^site\/reference\/(.+)\.html$/.exec(path)?.[1];
    const source = page && site.roots.map((root) => join(root, `docs/${page}.md`)).find(existsSync);
    if (source) files.set(`docs/${page}.md`, readFileSync(source));
  });
  return files;
}
