// Runs jobs on this machine, one to a process.

import { type ChildProcess, fork } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import pLimit, { type LimitFunction } from "p-limit";
import type { Cache } from "./cache.ts";
import type { Job, JobResult, SearchingRunner, SearchJob, SearchResult } from "./job.ts";
import type { PreparedSuite } from "./prepared.ts";

export interface PoolRequest extends Pick<PreparedSuite, "path" | "folders" | "course"> {
  /** The cache's folder. */
  cache: string;
  driver: string | null;
  job: Job | SearchJob;
}

export type PoolReply<Result> = { result: Result } | { fault: string };

/** Far beyond what the sandbox's own limits allow: only a judge that hangs gets here. */
const JOB_MINUTES = 30;

export class Pool implements SearchingRunner {
  private readonly limit: LimitFunction;
  private readonly idle: ChildProcess[] = [];
  private readonly all = new Set<ChildProcess>();

  constructor(
    size: number,
    private readonly cache: Cache,
    private readonly suiteFor: (job: Job) => Promise<PreparedSuite>,
  ) {
    this.limit = pLimit(size);
  }

  run(job: Job): Promise<JobResult> {
    return this.submit(job);
  }

  search(job: SearchJob): Promise<SearchResult> {
    return this.submit(job);
  }

  async close(): Promise<void> {
    this.limit.clearQueue();
    for (const child of this.all) child.kill();
  }

  private async submit<Result>(job: Job | SearchJob): Promise<Result> {
    const { path, folders, course, suite } = await this.suiteFor(job);
    const request = { cache: this.cache.folder, path, folders, course, driver: suite.driver, job };
    // A process may be lost to something outside the job, such as a shortage of memory.
    return this.limit(() => this.send<Result>(request).catch(() => this.send<Result>(request)));
  }

  private async send<Result>(request: PoolRequest): Promise<Result> {
    const child = this.idle.pop() ?? this.start();
    const reply = await exchange<Result>(child, request);
    if ("result" in reply) {
      this.idle.push(child);
      return reply.result;
    }
    child.kill("SIGKILL");
    throw new Error(reply.fault);
  }

  private start(): ChildProcess {
    const ending = extname(import.meta.url);
    const script = fileURLToPath(new URL(`job-process${ending}`, import.meta.url));
    const execArgv = ending === ".ts" ? ["--import", import.meta.resolve("tsx")] : [];
    const child = fork(script, { execArgv, stdio: ["ignore", "ignore", "ignore", "ipc"] });
    this.all.add(child);
    // An error while it is idle shows up when it is next sent a job.
    return child.on("error", () => {}).on("exit", () => this.all.delete(child));
  }
}

function exchange<Result>(child: ChildProcess, request: PoolRequest): Promise<PoolReply<Result>> {
  return new Promise((resolve) => {
    const finish = (reply: PoolReply<Result>): void => {
      clearTimeout(timer);
      child.off("message", finish).off("exit", stopped);
      resolve(reply);
    };
    const stopped = (): void => finish({ fault: "a grading process stopped unexpectedly" });
    const hung = { fault: `judging took more than ${JOB_MINUTES} minutes` };
    const timer = setTimeout(finish, JOB_MINUTES * 60_000, hung);
    child.on("message", finish).on("exit", stopped);
    child.send(request, (error) => error && stopped());
  });
}
