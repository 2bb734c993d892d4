// A run takes uploads into the ledger, runs the ledger's code, and settles the marks. Nothing that
// was stored before it changes until its last step.

import { availableParallelism } from "node:os";
import { dirname, join, resolve } from "node:path";
import { printError, printWarning, UsageError } from "@dragonet/cli";
import type { Suite } from "@dragonet/harness/run";
import pLimit from "p-limit";
import type { Course } from "../course/course.ts";
import { fallDueTogether } from "../course/course.ts";
import { parseTime } from "../course/dates.ts";
import { chooseLabs, listLabs } from "../course/labs.ts";
import { SECRET_FILE } from "../course/secret.ts";
import { type Engine, openEngine } from "../engine/engine.ts";
import { fingerprint } from "../fingerprint.ts";
import { gradeAttempt } from "../grading/grade-attempt.ts";
import { commitTime } from "../grading/intake/commit-time.ts";
import { type Download, openDownload } from "../grading/intake/download.ts";
import { type Intake, readUpload } from "../grading/intake/read-upload.ts";
import { applyTimes, readTimes, type TimeRow } from "../grading/intake/times.ts";
import { type Attempt, addAttempts, gradedLabOf, type Ledger, STATED } from "../grading/ledger.ts";
import { lock } from "../grading/lock.ts";
import { courseFor, Output } from "../grading/output.ts";
import { settle } from "../grading/settle.ts";
import { writeSite } from "../publishing/write-site.ts";
import { reportIsolation } from "../terminal/isolation.ts";
import { listed } from "../terminal/listed.ts";
import { startProgress } from "../terminal/progress.ts";
import { printSettlement } from "../terminal/settlement.ts";

interface GradeOptions {
  out: string;
  course?: string;
  lab?: string;
  jobs?: number;
  queue?: string;
  student?: string;
  times?: string;
  submittedAt?: string;
  replace?: boolean;
  counterexamples?: boolean;
}

/** What a run is to do, checked before any of it is done. */
interface Plan {
  course: Course;
  /** The labs to take from the download, and that times apply to. */
  chosen: string[];
  download: Download | null;
  times: TimeRow[];
  timeOf: Intake["timeOf"];
  options: GradeOptions;
}

const QUEUED_AT_ONCE = 32;

/** Without `path`, what the folder already holds is graded again. */
export async function gradeCommand(
  path: string | undefined,
  options: GradeOptions,
): Promise<number> {
  const plan = await makePlan(path, options);
  const output = new Output(options.out);
  const unlock = lock(join(output.folder, ".lock"));
  try {
    await carryOut(plan, output);
    await writeSite(output, plan.course);
  } finally {
    unlock();
    plan.download?.close();
  }
  return 0;
}

async function makePlan(path: string | undefined, options: GradeOptions): Promise<Plan> {
  const { out, student, submittedAt } = options;
  const earlier = Output.existing(out);
  const graded = earlier?.readRun()?.labs;
  if (path === undefined && !graded)
    throw new UsageError(`${out} holds no results: give a path to grade`);
  if (path === undefined && (student || submittedAt || options.replace)) {
    throw new UsageError("--student, --submitted-at and --replace need a path to grade");
  }
  if (student?.trim() === "") throw new UsageError("--student needs an id");
  const course = await courseFor(earlier, options.course);
  const labs = listLabs(course);
  const chosen =
    path === undefined && graded && !options.lab ? graded : chooseLabs(course, options.lab);
  const times = options.times ? readTimes(options.times, course.timeZone) : [];
  const groups = course.groups.map(({ name }) => name);
  const download =
    path === undefined ? null : await openDownload(path, { labs, groups, out, student });
  const fromLms = download?.uploads.some(({ origin }) => origin.kind !== "files");
  const oneTime = fromLms || options.times || (submittedAt && submittedAt !== "commit");
  if (oneTime && !options.lab && !fallDueTogether(course, chosen)) {
    throw new UsageError("the labs fall due at different times: say with --lab which this is for");
  }
  return { course, chosen, download, times, timeOf: clockFor(path, options, course), options };
}

function clockFor(path = ".", { submittedAt }: GradeOptions, course: Course): Intake["timeOf"] {
  if (submittedAt === undefined) return undefined;
  if (submittedAt === "commit") return (folder) => commitTime(folder, dirname(resolve(path)));
  const at = parseTime(submittedAt, course.timeZone).toISOString();
  return () => ({ at, source: STATED });
}

async function carryOut(plan: Plan, output: Output): Promise<void> {
  const { course, chosen, options } = plan;
  const before = output.readLedger();
  const settings = fingerprint(course.extensions, course.extraCredit, course.drawnShare);
  const outdated = before.labs.filter((lab) => lab.settings !== settings).map(({ id }) => id);
  const ids = [...new Set([...chosen, ...outdated])].sort();
  const jobs = options.jobs ?? (options.queue ? QUEUED_AT_ONCE : availableParallelism());

  printError("Preparing the cases");
  const cacheFolder = join(output.folder, "cache");
  const engine = await openEngine(course, ids, {
    cacheFolder,
    jobs,
    queue: options.queue,
    counterexamples: course.counterexamples && options.counterexamples !== false,
    notify: printError,
  });
  const { suites, host } = engine;
  if (!options.queue) reportIsolation(host);
  if (course.folder !== null && course.secret === null && suites.some(hasDrawnCases)) {
    printWarning(
      `${join(course.folder, SECRET_FILE)} is missing, so anyone can work out the drawn cases`,
    );
  }
  let attempts: Attempt[];
  try {
    attempts = await runAll(await takeIn(plan, before, suites, output), engine, output, jobs);
  } finally {
    await engine.close();
  }
  const labs = [
    ...before.labs.filter(({ id }) => !ids.includes(id)),
    ...suites.map((suite) => gradedLabOf(suite, settings)),
  ];
  const ledger: Ledger = { format: 1, runs: before.runs + 1, labs, attempts };
  const cases = suites.flatMap((suite) => suite.cases);
  const sources = Object.fromEntries(cases.map((item) => [item.path, item.source]));
  printSettlement(
    settle(course, ledger, output, { isolation: host.isolation.kind, sources }),
    course,
    output.folder,
  );
}

function hasDrawnCases({ cases }: Suite): boolean {
  return cases.some(({ drawn }) => drawn);
}

/** Uploads are read one at a time and their code is stored, so a class never has to fit in memory. */
async function takeIn(
  plan: Plan,
  ledger: Ledger,
  suites: Suite[],
  output: Output,
): Promise<Attempt[]> {
  const { course, chosen, download, timeOf, options } = plan;
  const isChosen = ({ lab }: Attempt): boolean => chosen.includes(lab);
  const intake: Intake = {
    known: listLabs(course),
    labs: suites.filter(({ id }) => chosen.includes(id)),
    run: ledger.runs + 1,
    keep: (sources) => output.storeCode(sources),
    timeOf,
  };
  const fresh: Attempt[] = [];
  for (const upload of download?.uploads ?? []) {
    for (const attempt of await readUpload(upload, intake)) fresh.push(attempt);
  }
  const { attempts, stale } = addAttempts(
    options.replace ? [] : ledger.attempts.filter(isChosen),
    fresh,
  );
  if (stale.length > 0) {
    const names = [...new Set(stale.map(({ origin }) => origin.name))];
    printWarning(
      `later work is already graded, so these were passed over (see --replace): ${listed(names)}`,
    );
  }
  const timed = applyTimes(attempts, plan.times, course);
  for (const { place, id } of timed.unused) printWarning(`${place}: no upload is from ${id}`);
  return [...ledger.attempts.filter((attempt) => !isChosen(attempt)), ...timed.attempts];
}

/** Work from earlier runs goes through too, so that a lab's marks all come from the same cases. */
async function runAll(
  attempts: Attempt[],
  engine: Engine,
  output: Output,
  jobs: number,
): Promise<Attempt[]> {
  const labs = new Set(engine.suites.map(({ id }) => id));
  const bySender = new Map<string, Attempt[]>();
  for (const attempt of attempts.filter(({ lab }) => labs.has(lab))) {
    const name = attempt.senders.map(({ id }) => id).join(", ");
    bySender.set(name, [...(bySender.get(name) ?? []), attempt]);
  }
  const progress = startProgress(bySender.size);
  // One more than the jobs, so that the next submission is read while the others run.
  const limit = pLimit(jobs + 1);
  try {
    const graded = await limit.map(bySender, async ([name, own]) => {
      const done: Attempt[] = [];
      for (const attempt of own) done.push(await gradeAttempt(attempt, engine, output));
      progress.advance(name);
      return done;
    });
    return [...attempts.filter(({ lab }) => !labs.has(lab)), ...graded.flat()];
  } finally {
    limit.clearQueue();
    progress.stop();
  }
}
