// Compares the code that counts for each student, and writes the pages under staff/similarity.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { print, printable, selectLabs, UsageError } from "@dragonet/cli";
import { readSources } from "@dragonet/harness/run";
import { type Comparison, pairPage, similarityPage } from "@dragonet/site/reports";
import type { Course } from "../course/course.ts";
import { chooseLabs, foldersOf, listLabs, loadLabs } from "../course/labs.ts";
import { referenceSources } from "../course/suites.ts";
import { type Cell, toCsv } from "../grading/csv.ts";
import { openDownload } from "../grading/intake/download.ts";
import { type Intake, readUpload } from "../grading/intake/read-upload.ts";
import type { Attempt } from "../grading/ledger.ts";
import { courseFor, Output } from "../grading/output.ts";
import { latestAttempt, People } from "../grading/people.ts";
import { pageFrame } from "../publishing/page-frame.ts";
import { withScratch } from "../scratch.ts";
import { compareLab, type Match, type Work } from "../similarity/compare-lab.ts";

interface SimilarityOptions {
  out: string;
  course?: string;
  lab?: string;
  student?: string;
  min: number;
  top: number;
}

/** Who handed in what, and where the code is stored. */
interface Submissions {
  attempts: Attempt[];
  store: Output;
}

const FOLDER = "staff/similarity";
const PAIRS_PRINTED = 10;

/** Without `path`, what has been graded into the folder is compared. No mark is touched. */
export async function similarityCommand(
  path: string | undefined,
  options: SimilarityOptions,
): Promise<number> {
  const earlier = Output.existing(options.out);
  const course = await courseFor(earlier, options.course);
  if (path === undefined) {
    const graded = earlier?.readRun()?.labs;
    if (!earlier || !graded) throw new UsageError(`${options.out} holds no results: give a path`);
    if (options.student) throw new UsageError("--student needs a path");
    const { attempts } = earlier.readLedger();
    await report(course, selectLabs(graded, options.lab), { attempts, store: earlier }, options);
    return 0;
  }
  const labs = chooseLabs(course, options.lab);
  await withScratch(async (scratch) => {
    const store = new Output(scratch);
    const attempts = await takeIn(path, course, labs, store, options);
    await report(course, labs, { attempts, store }, options);
  });
  return 0;
}

async function takeIn(
  path: string,
  course: Course,
  ids: string[],
  store: Output,
  { out, student }: SimilarityOptions,
): Promise<Attempt[]> {
  const intake: Intake = {
    known: listLabs(course),
    labs: await loadLabs(course, ids),
    run: 1,
    keep: (sources) => store.storeCode(sources),
  };
  const groups = course.groups.map(({ name }) => name);
  const download = await openDownload(path, { labs: intake.known, groups, out, student });
  try {
    const attempts: Attempt[][] = [];
    for (const upload of download.uploads) attempts.push(await readUpload(upload, intake));
    return attempts.flat();
  } finally {
    download.close();
  }
}

async function report(
  course: Course,
  labs: string[],
  { attempts, store }: Submissions,
  { out, min, top }: SimilarityOptions,
): Promise<void> {
  const output = new Output(out);
  const frame = await pageFrame(course);
  const people = new People(course, attempts);
  const written = new Set<string>();
  const write = (name: string, content: string): void => {
    output.write(`${FOLDER}/${name}`, content);
    written.add(`${FOLDER}/${name}`);
  };
  const rows: Cell[][] = [["lab", "one", "share", "other", "other's share"]];
  const comparisons = labs.map((lab): Comparison => {
    const { works, unread } = worksOf(lab, people, store);
    const { matches, typical, notes } = compareLab(works, givenCode(course, lab), min);
    for (const { names, shares } of matches) {
      rows.push([lab, names[0], shares[0], names[1], shares[1]]);
    }
    const pairs = closest(matches, top).map((match, index) => {
      const pair = { ...match, page: `${lab}-${index + 1}.html` };
      write(pair.page, pairPage(frame, lab, pair, match.evidence()));
      return pair;
    });
    printLab(lab, works.length, unread.length, matches);
    const counts = { compared: works.length, found: matches.length };
    return { lab, ...counts, typical, pairs, notes: [...unread, ...notes] };
  });
  write("pairs.csv", toCsv(rows));
  write("index.html", similarityPage(frame, comparisons, min));
  output.prune(FOLDER, written);
  print(`Evidence, for staff: ${join(out, FOLDER, "index.html")}`);
}

function givenCode(course: Course, lab: string): Parameters<typeof compareLab>[1] {
  const folders = foldersOf(course, lab);
  const skeleton = join(folders.publicFolder, "src");
  return {
    skeleton: existsSync(skeleton) ? readSources(skeleton) : new Map(),
    reference: referenceSources(folders),
  };
}

/** Partners share one attempt, which is one work, so they are never matched with each other. */
function worksOf(lab: string, people: People, store: Output): { works: Work[]; unread: string[] } {
  const shared = new Map<string, { code: string; ids: string[] }>();
  const unread: string[] = [];
  for (const { id, attempts } of people.all) {
    const { code, senders, failure } = latestAttempt(attempts.filter((a) => a.lab === lab)) ?? {};
    if (code) {
      const key = JSON.stringify([code, senders]);
      shared.set(key, { code, ids: [...(shared.get(key)?.ids ?? []), id] });
    } else if (failure && failure.status !== "missing") unread.push(`${id}: ${failure.problem}`);
  }
  const works = [...shared.values()].map(({ code, ids }) => ({
    name: ids.join(" + "),
    read: () => store.fetchCode(code),
  }));
  return { works, unread };
}

/** Neither kind of pair may crowd out the other. */
function closest(matches: Match[], most: number): Match[] {
  return [true, false].flatMap((kind) =>
    matches.filter(({ withReference }) => withReference === kind).slice(0, most),
  );
}

function printLab(lab: string, compared: number, unread: number, matches: Match[]): void {
  const passedOver = unread > 0 ? `, ${unread} could not be read` : "";
  print(`${lab}: ${compared} compared${passedOver}; pairs to look at: ${matches.length}`);
  for (const { names, shares } of closest(matches, PAIRS_PRINTED / 2)) {
    print(printable(`  ${names[0]} (${shares[0]}%) and ${names[1]} (${shares[1]}%)`));
  }
}
