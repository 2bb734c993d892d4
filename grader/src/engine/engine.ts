// Turns one lab's sources into verdicts: from the cache if it can, and otherwise by a job.
//
// Each job's result is cached as soon as it is in, so a run that is killed, or that fills the disk,
// resumes where it stopped.

import { diagnoseResults } from "@dragonet/harness/diagnosis";
import { messageOf } from "@dragonet/harness/files";
import type { LabRecord } from "@dragonet/harness/results";
import {
  type CaseResult,
  createHost,
  failAll,
  type Host,
  type Sources,
  type Suite,
} from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import pLimit from "p-limit";
import type { Course } from "../course/course.ts";
import { ROOT } from "../course/root.ts";
import { fingerprint, fingerprintSources } from "../fingerprint.ts";
import { Cache } from "./cache.ts";
import { type JobResult, type JobRunner, jobResultSchema } from "./job.ts";
import { Pool } from "./pool.ts";
import { cachedSuite, type PreparedSuite } from "./prepared.ts";
import { Searches } from "./searches.ts";

interface EngineOptions {
  cacheFolder: string;
  /** How many jobs run at once on this machine. */
  jobs: number;
  /** The address of a Redis server, to use its workers instead of this machine. */
  queue?: string;
  /** Whether to search for them where hidden cases fail. */
  counterexamples: boolean;
  notify(text: string): void;
}

interface Graded extends Pick<LabRecord, "provenance" | "notes" | "counterexamples" | "diagnoses"> {
  results: CaseResult[];
}

export async function openEngine(
  course: Course,
  ids: string[],
  options: EngineOptions,
): Promise<Engine> {
  const cache = new Cache(options.cacheFolder);
  const host = await createHost(ROOT);
  const prepared = await pLimit(options.jobs).map(ids, (id) =>
    cachedSuite(course, id, "all", host, cache),
  );
  const byId = new Map(prepared.map((item) => [item.suite.id, item]));
  for (const { suite, versions } of prepared)
    cache.keepOnly(`results/${suite.id}`, fingerprint(versions));
  const runner = options.queue
    ? await (await import("./queue.ts")).openQueue(options.queue, options.notify)
    : new Pool(options.jobs, cache, async ({ lab }) => required(byId.get(lab), lab));
  const searches = options.counterexamples
    ? new Searches(byId, cache, runner, options.notify)
    : undefined;
  return new Engine(host, byId, cache, runner, searches);
}

export class Engine {
  /** Many students hand in the same untouched lab, which need only run once. */
  private readonly running = new Map<string, Promise<JobResult>>();

  constructor(
    readonly host: Host,
    private readonly prepared: Map<string, Pick<PreparedSuite, "suite" | "versions" | "catalogue">>,
    private readonly cache: Cache,
    private readonly runner: JobRunner,
    private readonly searches?: Searches,
  ) {}

  get suites(): Suite[] {
    return [...this.prepared.values()].map(({ suite }) => suite);
  }

  /** A fault of the grader comes back as a verdict. Only a failure to write the cache throws. */
  async run(suite: Suite, sources: Sources): Promise<Graded> {
    const { versions, catalogue } = required(this.prepared.get(suite.id), suite.id);
    const code = fingerprintSources(sources);
    const path = `results/${suite.id}/${fingerprint(versions)}/${code}.json`;
    const cached = this.cache.read(path, jobResultSchema);
    const { outcomes, notes, isolation } =
      cached ?? (await this.runOnce(path, suite, sources, fingerprint(versions)));
    const results = suite.cases.map((item, index) => ({
      ...required(outcomes[index], `result of ${item.id}`),
      case: item,
    }));
    const found = await this.searches?.find(suite.id, sources, results);
    const counterexamples = found?.length ? found : undefined;
    const diagnosed = await diagnoseResults(results, catalogue);
    const diagnoses = diagnosed.length > 0 ? diagnosed : undefined;
    return {
      results,
      notes,
      counterexamples,
      diagnoses,
      provenance: { code, ...versions, isolation },
    };
  }

  /** Must be called, or the processes and connections keep the command from ending. */
  close(): Promise<void> {
    return this.runner.close();
  }

  private runOnce(
    path: string,
    suite: Suite,
    sources: Sources,
    version: string,
  ): Promise<JobResult> {
    const result =
      this.running.get(path) ??
      this.runner
        .run({ lab: suite.id, suite: version, sources: [...sources] })
        .catch((error: unknown) => this.fault(suite, error))
        .then((result) => this.keep(path, result))
        .finally(() => this.running.delete(path));
    this.running.set(path, result);
    return result;
  }

  private fault(suite: Suite, error: unknown): JobResult {
    const outcomes = failAll(suite, { verdict: "grader-fault", message: messageOf(error) });
    return { isolation: this.host.isolation.kind, notes: [], outcomes };
  }

  /** A fault is not kept, so that the next run tries again. */
  private keep(path: string, result: JobResult): JobResult {
    if (result.outcomes.every(({ verdict }) => verdict !== "grader-fault"))
      this.cache.write(path, result);
    return result;
  }
}
