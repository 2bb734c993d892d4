// The grader's speed, on submissions that are the references with one comment changed, so that the
// cache cannot tell that they are alike.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { bundle, createHost, runSuite, Sandbox, type Sources } from "@dragonet/harness/run";
import { foldersOf } from "../../grader/src/course/labs.ts";
import { builtInCourse } from "../../grader/src/course/load-course.ts";
import { ROOT } from "../../grader/src/course/root.ts";
import { referenceSources } from "../../grader/src/course/suites.ts";
import { writeSources } from "../../grader/src/course/write-sources.ts";
import { Cache } from "../../grader/src/engine/cache.ts";
import { cachedSuite, type PreparedSuite } from "../../grader/src/engine/prepared.ts";
import { type Target, target } from "./measure.ts";

const course = builtInCourse();
const CORE = course.labs.map(({ id }) => id);
/** One case in this many is given a process of its own, and the time is scaled up. */
const SAMPLING = 20;

const LOOPS = {
  "a loop": "for (let text = ''; ; text = String(text.length));",
  "a regular expression": '/(a+)+$/.test("a".repeat(60) + "b");',
};

export async function benchSubmission(folder: string): Promise<Target[]> {
  const host = await createHost(ROOT);
  const suites: PreparedSuite[] = [];
  for (const id of CORE) suites.push(await cachedSuite(course, id, "all", host, new Cache(folder)));
  const gradeAll = async (sources: (lab: PreparedSuite) => Sources): Promise<void> => {
    for (const lab of suites) await runSuite(lab.suite, sources(lab), host);
  };
  const reference = ({ folders }: PreparedSuite): Sources => referenceSources(folders);

  await gradeAll(reference);
  const whole = await measure(() => gradeAll(reference));
  const apart = await measure(async () => {
    for (const lab of suites) {
      const build = await bundle(reference(lab), ROOT, lab.suite.driver);
      if ("problem" in build) throw new Error(build.problem);
      for (const { part, args, budget } of lab.suite.cases.filter((_, at) => at % SAMPLING === 0)) {
        const name = lab.suite.lab.parts.find(({ id }) => id === part)?.export ?? "";
        const sandbox = new Sandbox(host, build.script);
        await sandbox.call({ context: "", part, export: name, args, budget, cpuSeconds: 10 });
        sandbox.close();
      }
    }
  });
  const counts = suites.map(({ suite }) => suite.cases.length);
  const scale = sum(counts) / sum(counts.map((count) => Math.ceil(count / SAMPLING)));
  const targets = [
    target("a submission / one process a case", whole.ms, apart.ms * scale, "ms", 1 / 20),
    target("a submission's CPU / 2 s", whole.cpuMs, 2000, "ms", 1),
  ];
  for (const [name, loop] of Object.entries(LOOPS)) {
    const { cpuMs } = await measure(() => gradeAll((lab) => everywhere(loop, lab)));
    targets.push(target(`CPU with ${name} in every case / 1 min`, cpuMs, 60_000, "ms", 1));
  }
  return targets;
}

function everywhere(statement: string, { suite }: PreparedSuite): Sources {
  const names = new Set(suite.lab.parts.map((part) => part.export));
  const stages = [...names].map((name) => `export function ${name}() { ${statement} }`);
  return new Map([["index.ts", stages.join("\n")]]);
}

export async function benchRegrade(folder: string): Promise<Target[]> {
  const path = writeClass(folder, 50, CORE);
  const first = await grade(path, CORE);
  const again = await grade(path, CORE);
  return [target("an unchanged regrade / the first, 50 students", again.ms, first.ms, "ms", 0.1)];
}

/** On one lab: a thousand students' seven labs would take about an hour. */
export async function benchClass(folder: string): Promise<Target[]> {
  const labs = ["03-symbols"];
  const small = await grade(writeClass(folder, 100, labs), labs);
  const large = await grade(writeClass(folder, 1000, labs), labs);
  return [
    target("time, 1,000 / 100 students", large.ms, small.ms, "ms", 10),
    target("memory with 1,000 students / 1.5 GB", large.megabytes, 1500, "MB", 1),
  ];
}

function writeClass(folder: string, size: number, labs: string[]): string {
  const path = join(folder, `class-of-${size}`);
  for (const id of labs) {
    const reference = referenceSources(foldersOf(course, id));
    for (let student = 0; student < size; student++) {
      const own = new Map(reference).set("index.ts", `${reference.get("index.ts")}// ${student}\n`);
      writeSources(join(path, `student-${student}`, "labs", id, "src"), own);
    }
  }
  return path;
}

async function grade(path: string, labs: string[]): Promise<{ ms: number; megabytes: number }> {
  const args = ["bin/dragonet.cjs", "grade", path, "--lab", labs.join(), "--out", `${path}-out`];
  const started = performance.now();
  const child = spawn(process.execPath, args, { stdio: "ignore" });
  let megabytes = 0;
  const poll = setInterval(() => {
    megabytes = Math.max(megabytes, residentMegabytes(child.pid));
  }, 100);
  const [status] = await once(child, "exit");
  clearInterval(poll);
  if (status !== 0) throw new Error(`dragonet ${args.slice(1).join(" ")} failed`);
  return { ms: performance.now() - started, megabytes };
}

/** Of a process and all below it. Pages that they share are counted once for each. */
function residentMegabytes(pid: number | undefined): number {
  try {
    const own = Number(
      /VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0,
    );
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return own / 1024 + sum(children.map(Number).map(residentMegabytes));
  } catch {
    return 0;
  }
}

/** CPU time is the whole machine's, which catches every sandbox and needs the machine to be idle. */
async function measure(work: () => Promise<void>): Promise<{ ms: number; cpuMs: number }> {
  const busy = (): number => sum(cpus().map(({ times }) => times.user + times.sys + times.nice));
  const [started, busyBefore] = [performance.now(), busy()];
  await work();
  return { ms: performance.now() - started, cpuMs: busy() - busyBefore };
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
