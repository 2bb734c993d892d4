// The commands that stay running, on labs that lie in a course's folder.

import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { createHost } from "@dragonet/harness/run";
import { expect, test } from "vitest";
import { BIN, ROOT, scratch } from "../../test/support.ts";
import { loadCourse } from "../src/course/load-course.ts";
import { Cache } from "../src/engine/cache.ts";
import { cachedSuite } from "../src/engine/prepared.ts";
import { workerSuites } from "../src/engine/worker-suites.ts";
import { fingerprint } from "../src/fingerprint.ts";
import { LABS, solution, writeTinyLabs } from "./tiny-course.ts";

const { folder, write } = scratch();
const course = join(folder, "course");
const COURSE = `title: Tiny\nlabs: [${LABS}]\n`;
writeTinyLabs(write, "course");
write("course/course.yaml", COURSE);

test("test --watch answers a save, and shows a broken line", async () => {
  const child = spawn(process.execPath, [BIN, "test", LABS[0], "--course", course, "--watch"]);
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  const nextRun = async () => {
    let text = "";
    for (let line = await lines.next(); !line.done; line = await lines.next()) {
      if (line.value.startsWith("Watching")) break;
      text += `${line.value}\n`;
    }
    return text;
  };
  try {
    expect(await nextRun()).toContain("0 of 1 public cases pass");
    write(`course/labs/${LABS[0]}/src/index.ts`, "export const double = (;\n");
    expect(await nextRun()).toContain("export const double = (;");
    write(`course/labs/${LABS[0]}/src/index.ts`, solution());
    expect(await nextRun()).toContain("1 of 1 public cases pass");
  } finally {
    child.kill();
  }
});

test("a worker recovers once its course is mended", async () => {
  const [host, cache] = [await createHost(ROOT), new Cache(join(folder, "cache"))];
  const [lab] = LABS;
  const { versions } = await cachedSuite(await loadCourse(course), lab, "all", host, cache);
  const job = { lab, suite: fingerprint(versions), sources: [] };
  const suiteFor = workerSuites(course, host, cache);
  write("course/course.yaml", "title: [");
  await expect(suiteFor(job)).rejects.toThrow("course.yaml:1");
  write("course/course.yaml", COURSE);
  expect((await suiteFor(job)).suite.id).toBe(job.lab);
});
