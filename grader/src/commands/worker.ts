import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { printError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { createHost } from "@dragonet/harness/run";
import { listLabs } from "../course/labs.ts";
import { loadCourse } from "../course/load-course.ts";
import { ROOT } from "../course/root.ts";
import { Cache } from "../engine/cache.ts";
import { fingerprint } from "../engine/fingerprint.ts";
import type { Job } from "../engine/job.ts";
import { Pool } from "../engine/pool.ts";
import { cachedSuite, type PreparedSuite } from "../engine/prepared.ts";
import { serveQueue } from "../engine/queue.ts";
import { reportIsolation } from "../terminal/isolation.ts";

interface WorkerOptions {
  queue: string;
  course?: string;
  jobs?: number;
}

export async function workerCommand(options: WorkerOptions): Promise<number> {
  await loadCourse(options.course);
  const host = await createHost(ROOT);
  const cache = new Cache(temporaryFolder());
  const suites = new Map<string, Promise<PreparedSuite>>();

  /** The course is read afresh for each new version, so a worker outlives a corrected case. */
  const prepare = async (job: Job): Promise<PreparedSuite> => {
    const course = await loadCourse(options.course);
    const known = listLabs(course).includes(job.lab);
    const prepared = known ? await cachedSuite(course, job.lab, "all", host, cache) : null;
    if (prepared && fingerprint(prepared.versions) === job.suite) return prepared;
    suites.delete(job.suite);
    throw new InputError(
      `a worker's copy of ${job.lab} differs: give it the same Dragonet and --course`,
    );
  };
  const suiteFor = (job: Job): Promise<PreparedSuite> => {
    const suite = suites.get(job.suite) ?? prepare(job);
    suites.set(job.suite, suite);
    return suite;
  };

  const jobs = options.jobs ?? availableParallelism();
  await serveQueue(options.queue, new Pool(jobs, cache, suiteFor), jobs, printError);
  reportIsolation(host);
  printError("Waiting for jobs (Ctrl-C stops)");
  return 0;
}

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "dragonet-worker-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(0));
  return folder;
}
