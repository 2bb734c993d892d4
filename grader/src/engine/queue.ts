// Runs jobs on other machines, through BullMQ. Redis carries submissions and their verdicts. It
// never carries a suite or a judge: each worker prepares its own from its copy of the course.

import { InputError, messageOf } from "@dragonet/harness/files";
import { Queue, QueueEvents, UnrecoverableError, Worker } from "bullmq";
import { Redis } from "ioredis";
import {
  type Job,
  jobResultSchema,
  jobSchema,
  type SearchingRunner,
  searchJobSchema,
  searchResultSchema,
} from "./job.ts";

const QUEUE = "dragonet";
/** A dead worker's jobs go to another once its lock has lapsed. Running one twice is harmless. */
const RECOVERY = { lockDuration: 10_000, stalledInterval: 5000, maxStalledCount: 5 };
/** Seconds that a finished job stays in Redis, should the grader die before it has removed it. */
const KEPT = { age: 3600 };

export async function openQueue(
  url: string,
  notify: (text: string) => void,
): Promise<SearchingRunner> {
  const connection = await connect(url, notify);
  const queue = new Queue(QUEUE, { connection }).on("error", () => {});
  const events = new QueueEvents(QUEUE, { connection }).on("error", () => {});
  await events.waitUntilReady();
  // Each job in flight listens for the queue to close.
  queue.setMaxListeners(0);
  if ((await queue.getWorkersCount()) === 0) {
    notify('No worker is listening yet: start one with "dragonet worker".');
  }
  const submit = async (job: Job): Promise<unknown> => {
    const options = { attempts: 2, removeOnComplete: KEPT, removeOnFail: KEPT };
    const queued = await queue.add(job.lab, job, options);
    try {
      return await queued.waitUntilFinished(events);
    } finally {
      await queued.remove().catch(() => {});
    }
  };
  return {
    run: async (job) => jobResultSchema.parse(await submit(job)),
    search: async (job) => searchResultSchema.parse(await submit(job)),
    async close() {
      await Promise.all([queue.close(), events.close()]);
      connection.disconnect();
    },
  };
}

/** Resolves once it is listening. The connection then keeps the process alive. */
export async function serveQueue(
  url: string,
  runner: SearchingRunner,
  concurrency: number,
  notify: (text: string) => void,
): Promise<void> {
  const connection = await connect(url, notify);
  const work = async ({ data }: { data: unknown }): Promise<unknown> => {
    const job = jobSchema.parse(data);
    const search = searchJobSchema.safeParse(data).data;
    notify(search ? `Searching ${job.lab} for counterexamples` : `Grading ${job.lab}`);
    return (search ? runner.search(search) : runner.run(job)).catch((error: unknown) => {
      notify(`Could not ${search ? "search" : "grade"} ${job.lab}: ${messageOf(error)}`);
      throw error instanceof InputError ? new UnrecoverableError(error.message) : error;
    });
  };
  const worker = new Worker(QUEUE, work, { connection, concurrency, ...RECOVERY });
  await worker.on("error", () => {}).waitUntilReady();
}

/** Fails at once if nothing answers. A connection that drops later is tried until it is back. */
async function connect(url: string, notify: (text: string) => void): Promise<Redis> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url)) {
    throw new InputError("--queue takes an address such as redis://localhost:6379");
  }
  // Without the password, which the address may hold.
  const { host } = new URL(url);
  const connection = new Redis(url, { lazyConnect: true, maxRetriesPerRequest: null });
  let cause: unknown;
  connection.on("error", (error) => {
    cause = error;
  });
  try {
    await connection.connect();
    await connection.ping();
  } catch (error) {
    connection.disconnect();
    throw new InputError(`cannot use Redis at ${host}: ${messageOf(cause ?? error)}`);
  }
  connection.once("reconnecting", () => notify(`Lost Redis at ${host}: waiting for it to return`));
  return connection;
}
