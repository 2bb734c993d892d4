// `grade --queue` and `worker`, against a Redis server that the test starts.

import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CORRECT, doublingCourse, scores, start, startDragonet } from "./doubling-course.ts";
import { SKIPS_NEGATIVES, summingCourse } from "./summing-course.ts";

const { folder, course, submit, grade, results } = doublingCourse();
const other = doublingCourse();
const summing = summingCourse();
const started = [];
let url = "";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

async function startWorker(itsCourse) {
  const worker = startDragonet(["worker", "--queue", url, "--course", itsCourse, "--jobs", "1"]);
  started.push(worker.child);
  await worker.says(/Waiting for jobs/);
  return worker;
}

beforeAll(async () => {
  const port = await freePort();
  const flags = ["--port", `${port}`, "--bind", "127.0.0.1", "--save", "", "--dir", folder];
  const redis = start("redis-server", flags);
  started.push(redis.child);
  await redis.says(/Ready to accept connections/);
  url = `redis://127.0.0.1:${port}`;
  for (let n = 0; n < 12; n++) {
    submit(
      `student-${n}`,
      n % 3 ? CORRECT : `export const double = (n) => (n > ${n / 3} ? 100 + n : 2 * n);`,
    );
  }
});

afterAll(() => {
  for (const child of started) child.kill();
});

test("a worker with another version of the lab refuses, and nobody gets a zero", async () => {
  other.writeJudge("differs");
  const { child } = await startWorker(other.course);
  await grade("mismatched", "--queue", url);
  child.kill();
  await once(child, "close");
  expect(new Set(Object.values(scores(results("mismatched"))))).toEqual(new Set([null]));
  expect(results("mismatched")[0].problem).toContain("differs");
});

test("a worker searches for counterexamples too", async () => {
  summing.submit("skips", SKIPS_NEGATIVES);
  const { child, says } = await startWorker(summing.course);
  await summing.grade("queued", "--queue", url);
  await says(/Searching 91-sum/);
  child.kill();
  await once(child, "close");
  expect(summing.labOf("queued", "skips").counterexamples).toMatchObject([{ source: "-2\n" }]);
});

test("two workers, one killed midway, give the results of a local run", async () => {
  const workers = await Promise.all([startWorker(course), startWorker(course)]);
  const queued = grade("queued", "--queue", url);
  const onSecondJob = (worker) => worker.says(/(Grading[\s\S]*){2}/).then(() => worker);
  const doomed = await Promise.any(workers.map(onSecondJob));
  doomed.child.kill("SIGKILL");
  const { status, stderr } = await queued;
  expect(status, stderr).toBe(0);
  await grade("local");
  expect(results("queued")).toEqual(results("local"));
  expect(new Set(Object.values(scores(results("local"))))).toEqual(new Set([0, 4, 8, 12]));
});

test("a server that is not there is named, without its password", async () => {
  const { status, stderr } = await grade(
    "none",
    "--queue",
    `redis://:hunter2@127.0.0.1:${await freePort()}`,
  );
  expect(status).toBe(1);
  expect(stderr).toContain("cannot use Redis at 127.0.0.1");
  expect(stderr).not.toContain("hunter2");
});
