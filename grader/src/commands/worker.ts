import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { printError } from "@dragonet/cli";
import { createHost } from "@dragonet/harness/run";
import { loadCourse } from "../course/load-course.ts";
import { ROOT } from "../course/root.ts";
import { Cache } from "../engine/cache.ts";
import { Pool } from "../engine/pool.ts";
import { serveQueue } from "../engine/queue.ts";
import { workerSuites } from "../engine/worker-suites.ts";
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
  const suiteFor = workerSuites(options.course, host, cache);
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
