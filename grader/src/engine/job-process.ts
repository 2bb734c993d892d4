// A process of the pool. It bundles and judges, which keeps that work on every core and keeps a
// judge that crashes from ending the whole run. The submission itself runs one level further down.

import { messageOf } from "@dragonet/harness/files";
import type { Lab } from "@dragonet/harness/lab";
import { createHost, type Suite } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { type CourseLab, evaluate, loadLab } from "../course/labs.ts";
import { ROOT } from "../course/root.ts";
import { searchLab } from "../search/search.ts";
import { Cache } from "./cache.ts";
import { type JobResult, runJob, type SearchResult } from "./job.ts";
import type { PoolReply, PoolRequest } from "./pool.ts";
import { compileLab, storedCases } from "./prepared.ts";

const host = createHost(ROOT);
const suites = new Map<string, Suite>();
/** With their generators and preparers, which only a search needs. */
const labs = new Map<string, CourseLab>();

async function loadSuite({ cache, path, folders, driver }: PoolRequest): Promise<Suite> {
  const { cases } = required(new Cache(cache).read(path, storedCases), `cached suite ${path}`);
  const lab = evaluate<Lab>(await compileLab(folders));
  return { id: folders.id, lab, driver, cases, extraPoints: 0 };
}

async function answer(request: PoolRequest): Promise<JobResult | SearchResult> {
  const { path, course, job } = request;
  const suite = suites.get(path) ?? (await loadSuite(request));
  suites.set(path, suite);
  if (!("leads" in job)) return runJob(suite, job.sources, await host);
  const lab = labs.get(path) ?? (await loadLab(course, job.lab));
  labs.set(path, lab);
  return searchLab({ course, lab, suite, host: await host }, new Map(job.sources), job.leads);
}

process.on("message", async (request: PoolRequest) => {
  const reply: PoolReply<JobResult | SearchResult> = await answer(request).then(
    (result) => ({ result }),
    (error: unknown) => ({ fault: messageOf(error) }),
  );
  if (process.connected) process.send?.(reply);
});
process.on("disconnect", () => process.exit());
