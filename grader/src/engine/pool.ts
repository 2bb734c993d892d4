// Runs jobs on this machine, one to a process.

import { type ChildProcess, fork } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import pLimit, { type LimitFunction } from "p-limit";
import type { LabFolders } from "../course/labs.ts";
import type { Cache } from "./cache.ts";
import type { Job, JobResult, JobRunner } from "./job.ts";
import type { PreparedSuite } from "./prepared.ts";

export interface PoolRequest {
  /** The cache's folder, and the suite's place in it. */
  cache: string;
  path: string;
  folders: LabFolders;
  driver: string | null;
  sources: Job["sources"];
}

export type PoolReply = { result: JobResult } | { fault: string };

/** Far beyond what the sandbox's own limits allow: only a judge that hangs gets here. */
const JOB_MINUTES = 30;

export class Pool implements JobRunner {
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

  async run(job: Job): Promise<JobResult> {
    const { path, folders, suite } = await this.suiteFor(job);
    const request = {
      cache: this.cache.folder,
      path,
      folders,
      driver: suite.driver,
      sources: job.sources,
    };
    // A process may be lost to something outside the job, such as a shortage of memory.
    return this.limit(() => this.send(request).catch(() => this.send(request)));
  }

  async close(): Promise<void> {
    this.limit.clearQueue();
    for (const child of this.all) child.kill();
  }

  private async send(request: PoolRequest): Promise<JobResult> {
    const child = this.idle.pop() ?? this.start();
    const reply = await exchange(child, request);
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

function exchange(child: ChildProcess, request: PoolRequest): Promise<PoolReply> {
  return new Promise((resolve) => {
    const finish = (reply: PoolReply): void => {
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
