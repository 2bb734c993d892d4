// Outside a student's kit, the student's commands run on the references.

import type { Kit } from "@dragonet/cli";
import type { Course } from "./course/course.ts";

/** `courseFolder` is asked late, once the command line has been read. */
export function referenceKit(courseFolder: () => string | undefined): Kit {
  const course = async (): Promise<Course> =>
    (await import("./course/load-course.ts")).loadCourse(courseFolder());
  return {
    root: async () => (await import("./course/root.ts")).ROOT,
    stages: () => import("@dragonet/solutions/stages"),
    optimiser: () => import("@dragonet/solutions/optimiser"),
    labFolders: async () => {
      const [{ foldersOf }, loaded] = await Promise.all([import("./course/labs.ts"), course()]);
      return (id) => foldersOf(loaded, id).publicFolder;
    },
    labIds: async () => (await import("./course/labs.ts")).listLabs(await course()),
    publicSuite: async (id, host) =>
      (await import("./engine/public-suite.ts")).publicSuite(await course(), id, host),
  };
}
