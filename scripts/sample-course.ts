import { randomBytes } from "node:crypto";
import { appendFileSync, cpSync, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { listLabs } from "../grader/src/course/labs.ts";
import { COURSE_FILE, loadCourse, SECRET_FILE } from "../grader/src/course/load-course.ts";
import { ROOT } from "../grader/src/course/root.ts";

/** Copies the sample course, and sets every other lab as optional. Gives the labs that count. */
export async function writeSampleCourse(folder: string): Promise<string[]> {
  cpSync(join(ROOT, "sample-course"), folder, { recursive: true });
  const secret = join(folder, SECRET_FILE);
  if (!existsSync(secret))
    writeFileSync(secret, `${randomBytes(32).toString("hex")}\n`, { mode: 0o600 });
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
