import { availableParallelism } from "node:os";
import { join } from "node:path";
import { print, printable, printError, selectLabs } from "@dragonet/cli";
import { total } from "@dragonet/harness/results";
import Table from "cli-table3";
import pLimit from "p-limit";
import { listLabs } from "../course/labs.ts";
import { loadCourse } from "../course/load-course.ts";
import { openEngine } from "../engine/engine.ts";
import { reportIsolation } from "../engine/isolation.ts";
import { startProgress } from "../engine/progress.ts";
import { gradeSubmission } from "../grading/grade.ts";
import { findSubmissions } from "../grading/intake.ts";
import { Output, type Summary } from "../grading/output.ts";
import { writeSite } from "./site.ts";

export interface GradeOptions {
  out: string;
  course?: string;
  lab?: string;
  jobs?: number;
  queue?: string;
}

const QUEUED_AT_ONCE = 32;

export async function gradeCommand(path: string, options: GradeOptions): Promise<number> {
  const course = await loadCourse(options.course);
  const allLabs = listLabs(course);
  const chosen = options.lab ? selectLabs(allLabs, options.lab) : course.labs.map(({ id }) => id);
  const submissions = findSubmissions(path, options.out);
  const output = new Output(options.out);
  const jobs = options.jobs ?? (options.queue ? QUEUED_AT_ONCE : availableParallelism());

  printError("Preparing the cases");
  const cacheFolder = join(output.folder, "cache");
  const engine = await openEngine(course, chosen, {
    cacheFolder,
    jobs,
    queue: options.queue,
    notify: printError,
  });
  const { suites, host } = engine;
  if (!options.queue) reportIsolation(host);

  const progress = startProgress(submissions.length);
  // One more than the jobs, so that the next submission is read while the others run.
  const limit = pLimit(jobs + 1);
  const summaries = await limit
    .map(submissions, async (submission) => {
      const summary = output.saveSubmission(await gradeSubmission(submission, allLabs, engine));
      progress.advance(submission.id);
      return summary;
    })
    .finally(() => {
      limit.clearQueue();
      progress.stop();
      return engine.close();
    });
  const cases = suites.flatMap((suite) => suite.cases);
  const sources = Object.fromEntries(cases.map((item) => [item.path, item.source]));
  const ids = submissions.map(({ id }) => id);
  output.saveRun(
    { format: 1, isolation: host.isolation.kind, submissions: ids, sources },
    summaries,
  );

  printScores(chosen, summaries);
  await writeSite(output, course);
  return 0;
}

function printScores(labs: string[], summaries: Summary[]): void {
  const table = new Table({
    head: ["submission", ...labs.map((id) => id.split("-")[0] ?? id), "total"],
    colAligns: ["left", ...labs.map(() => "right" as const), "right"],
    style: { head: [], border: [], compact: true, "padding-left": 0 },
  });
  for (const { id, labs } of summaries) {
    const marks = [...labs, total(labs)].map(({ score }) => score ?? "?");
    table.push([printable(id), ...marks]);
  }
  print(table.toString());
  for (const { id, status, problem } of summaries) {
    if (status !== "graded") print(printable(`${id}: ${status}: ${problem}`));
  }
}
