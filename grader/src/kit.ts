// Outside a student's kit, the student's commands run on the references.

import type { Kit } from "@dragonet/cli";

async function root(): Promise<string> {
  return (await import("./course/root.ts")).ROOT;
}

export const referenceKit: Kit = {
  root,
  stages: () => import("@dragonet/solutions/stages"),
  labIds: async () => (await import("./course/labs.ts")).listLabs({ folder: null }),
  publicSuite: async (id, host) => {
    const { builtInCourse } = await import("./course/load-course.ts");
    return (await import("./course/suites.ts")).preparePublic(builtInCourse(), id, host);
  },
};
