import { availableParallelism } from "node:os";
import { paint, print, printable, printError, STDERR, selectLabs } from "@dragonet/cli";
import { total } from "@dragonet/harness/results";
import { createHost, type Host } from "@dragonet/harness/run";
import Table from "cli-table3";
import pLimit from "p-limit";
import { listLabs, loadLabs } from "../course/labs.ts";
import { builtInCourse } from "../course/load-course.ts";
import { ROOT } from "../course/root.ts";
import { prepareSuite } from "../course/suites.ts";
import { gradeSubmission } from "../grading/grade.ts";
import { findSubmissions } from "../grading/intake.ts";
import { Output, type Summary } from "../grading/output.ts";
import { writeSite } from "./site.ts";

export interface GradeOptions {
  out: string;
  lab?: string;
  jobs?: number;
}

export async function gradeCommand(path: string, options: GradeOptions): Promise<number> {
  const course = builtInCourse();
  const allLabs = listLabs(course);
  const chosen = options.lab ? selectLabs(allLabs, options.lab) : course.labs.map(({ id }) => id);
  const submissions = findSubmissions(path, options.out);
  const output = new Output(options.out);
  const limit = pLimit(options.jobs ?? availableParallelism());
  const host = await createHost(ROOT);
  reportIsolation(host);

  printError("Preparing the cases");
  const labs = await loadLabs(course, chosen);
  const suites = await limit.map(labs, (lab) => prepareSuite(course, lab, host, "all"));

  let done = 0;
  const summaries = await limit.map(submissions, async (submission) => {
    const record = await gradeSubmission(submission, allLabs, suites, host);
    printError(`[${++done}/${submissions.length}] ${printable(submission.id)}`);
    return output.saveSubmission(record);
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

function reportIsolation({ isolation }: Host): void {
  if (isolation.kind === "bubblewrap") {
    printError("Isolation: bubblewrap, Node's permission model and a vm context");
    return;
  }
  printError("Isolation: Node's permission model and a vm context");
  const advice = "Install bubblewrap before grading real submissions.";
  const warning = `the operating system puts no boundary round a submission. ${advice}`;
  printError(`${paint("yellow", "warning:", STDERR)} ${warning}`);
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
