// The suites of a queue's worker. The course is read afresh for each version that a job asks for,
// so a worker outlives a corrected case.

import { InputError } from "@dragonet/harness/files";
import type { Host } from "@dragonet/harness/run";
import { listLabs } from "../course/labs.ts";
import { loadCourse } from "../course/load-course.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Cache } from "./cache.ts";
import type { Job } from "./job.ts";
import { cachedSuite, type PreparedSuite } from "./prepared.ts";

export function workerSuites(
  courseFolder: string | undefined,
  host: Host,
  cache: Cache,
): (job: Job) => Promise<PreparedSuite> {
  const suites = new Map<string, Promise<PreparedSuite>>();
  const prepare = async (job: Job): Promise<PreparedSuite> => {
    const course = await loadCourse(courseFolder);
    const known = listLabs(course).includes(job.lab);
    const prepared = known ? await cachedSuite(course, job.lab, "all", host, cache) : null;
    if (prepared && fingerprint(prepared.versions) === job.suite) return prepared;
    throw new InputError(
      `a worker's copy of ${job.lab} differs: give it the same Dragonet and --course`,
    );
  };
  return (job) => {
    const suite = suites.get(job.suite) ?? prepare(job);
    suites.set(job.suite, suite);
    // A failure is not kept, since the course may be mended before the next job.
    suite.catch(() => suites.delete(job.suite));
    return suite;
  };
}
