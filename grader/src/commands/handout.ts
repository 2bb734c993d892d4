import { print, printError } from "@dragonet/cli";
import { installKit, printChanges } from "@dragonet/cli/kit";
import { loadCourse } from "../course/load-course.ts";
import { makeKit } from "../handout/kit.ts";

export async function handoutCommand(options: { out: string; course?: string }): Promise<number> {
  const course = await loadCourse(options.course);
  const { files, released } = await makeKit(course, printError);
  const changes = installKit(options.out, files);
  if (!changes.fresh) printChanges(changes);
  print(`Labs:       ${course.labs.map(({ id }) => id).join(", ")}`);
  print(`References: ${released.join(", ") || "none is released"}`);
  print(`Kit:        ${options.out} (there, run "npm install" and then "npm test")`);
  return 0;
}
