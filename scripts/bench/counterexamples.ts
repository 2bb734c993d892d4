// The search for counterexamples, on every known mistake that loses marks in the built-in course.
// Each is graded and searched in its own part alone.

import { readFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { createHost, type Host, runSuite } from "@dragonet/harness/run";
import { loadLab } from "../../grader/src/course/labs.ts";
import { builtInCourse } from "../../grader/src/course/load-course.ts";
import { withMistake } from "../../grader/src/course/mistakes.ts";
import { ROOT } from "../../grader/src/course/root.ts";
import { referenceSources } from "../../grader/src/course/suites.ts";
import { Cache } from "../../grader/src/engine/cache.ts";
import { cachedSuite } from "../../grader/src/engine/prepared.ts";
import { findLeads } from "../../grader/src/search/leads.ts";
import { searchLab } from "../../grader/src/search/search.ts";
import { countLines } from "../../grader/src/search/shrink.ts";
import { median, type Target, target } from "./measure.ts";

interface Sample {
  mistake: string;
  /** Of its counterexample, if it has one. */
  lines: number | undefined;
  searchMs: number;
}

const course = builtInCourse();
const MILLISECONDS_A_TICK = 10;

export async function benchCounterexamples(folder: string): Promise<Target[]> {
  const host = await hostWithoutBubblewrap();
  const all: Sample[] = [];
  for (const { id } of course.labs) {
    const samples = await sampleLab(id, host, new Cache(folder));
    printRow(id, samples);
    for (const sample of samples) all.push(sample);
  }
  printRow("all", all);
  const lengths = all.flatMap(({ lines }) => lines ?? []);
  const cost = median(all.map(({ searchMs }) => searchMs));
  return [
    target("mistakes with no counterexample", all.length - lengths.length, all.length, "", 0.1),
    target("its median length / 10 lines", median(lengths), 10, "lines", 1),
    target("a search's median CPU / 1 s", cost, 1000, "ms", 1),
  ];
}

async function sampleLab(id: string, host: Host, cache: Cache): Promise<Sample[]> {
  const { suite } = await cachedSuite(course, id, "all", host, cache);
  const lab = await loadLab(course, id);
  const samples: Sample[] = [];
  for (const mistake of lab.staff.mistakes) {
    const cases = suite.cases.filter(({ part }) => mistake.topic.startsWith(`${part}/`));
    // A mistake in an extension has no topic here.
    if (!cases.some(({ topic }) => mistake.topic.endsWith(`/${topic}`))) continue;
    const sources = withMistake(referenceSources(lab), mistake);
    const results = await runSuite({ ...suite, cases }, sources, host);
    const start = await cpuSoFar();
    const found = await searchLab({ course, lab, suite, host }, sources, findLeads(suite, results));
    const [lines] = found.map(({ source }) => countLines(source));
    samples.push({ mistake: mistake.id, lines, searchMs: (await cpuSoFar()) - start });
  }
  return samples;
}

function printRow(name: string, samples: Sample[]): void {
  const spread = (values: number[]): string =>
    `median ${median(values)}, worst ${Math.max(0, ...values)}`;
  const lengths = samples.flatMap(({ lines }) => lines ?? []);
  const missed = samples.filter(({ lines }) => lines === undefined).map(({ mistake }) => mistake);
  const fields = [
    `${lengths.length} of ${samples.length} found`,
    `lines: ${spread(lengths)}`,
    `CPU ms: ${spread(samples.map(({ searchMs }) => searchMs))}`,
    ...(missed.length > 0 ? [`none for ${missed.join(", ")}`] : []),
  ];
  console.log(`${name.padEnd(14)} ${fields.join("; ")}`);
}

/** A sandbox is then a child of this process, whose CPU time the kernel adds to ours when it ends. */
async function hostWithoutBubblewrap(): Promise<Host> {
  const { PATH } = process.env;
  process.env.PATH = "";
  return createHost(ROOT).finally(() => Object.assign(process.env, { PATH }));
}

/** In milliseconds, once the sandboxes that were just closed have ended. */
async function cpuSoFar(): Promise<number> {
  await setTimeout(100);
  const stat = readFileSync("/proc/self/stat", "utf8");
  const ticks = stat.slice(stat.lastIndexOf(")")).split(" ").slice(12, 16);
  return MILLISECONDS_A_TICK * ticks.reduce((sum, count) => sum + Number(count), 0);
}
