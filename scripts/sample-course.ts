import { appendFileSync, cpSync } from "node:fs";
import { join } from "node:path";
import { listLabs } from "../grader/src/course/labs.ts";
import { COURSE_FILE, loadCourse } from "../grader/src/course/load-course.ts";
import { ROOT } from "../grader/src/course/root.ts";
import { ensureSecret, SECRET_FILE } from "../grader/src/course/secret.ts";

/** Copies the sample course, and sets every other lab as optional. Gives the labs that count. */
export async function writeSampleCourse(folder: string): Promise<string[]> {
  cpSync(join(ROOT, "sample-course"), folder, { recursive: true });
  ensureSecret(join(folder, SECRET_FILE));
  const course = await loadCourse(folder);
  const set = course.labs.map(({ id }) => id);
  for (const id of listLabs(course).filter((id) => !set.includes(id))) {
    appendFileSync(
      join(folder, COURSE_FILE),
      `  - { id: ${id}, weight: 0, releaseReference: true }\n`,
    );
  }
  return set;
}
