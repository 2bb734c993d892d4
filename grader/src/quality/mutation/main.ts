// Mutation testing: does a lab's suite notice when its reference is broken?
//
//   verify --mutants --lab 3               every mutant
//   verify --mutants 200 --lab 3           a seeded sample
//   verify --mutants --lab 3 --file a,b    only in files whose path holds "a" or "b"
//   verify --mutants --lab 3 --survivors   trust the last run: try its survivors on new cases only,
//                                          and mutants whose declaration or catching case changed.
//                                          After a change to a judge, leave this flag off.
//   verify --mutants 30 --lab 3 --plain    also type each mutant in and grade it the ordinary way
//
// A mutant loses marks if a hidden case, with every extension on, gets any verdict but "passed".
// One that loses none is equivalent if it only empties the text of a message (`outline.ts`), or if
// `solutions/NN-name/equivalent-mutants.yaml` lists it. Survivors are printed as that file wants
// them, and the remark after each may be left off:
//
//   # Mutants that are still correct solutions. The reasons are model-labelled.
//   - reason: A table of another size gives the same answers.
//     mutants: |
//       hash.ts grow: size * 2 → size / 2
//       hash.ts add: count > size → count >= size (2)
//
// "(2)" is the second such mutant in that declaration.

import { paint, print, printError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { type Host, type Sources, type Suite, streamSuite } from "@dragonet/harness/run";
import { type Course, withEveryExtension } from "../../course/course.ts";
import type { CourseLab } from "../../course/labs.ts";
import { referenceSources, withReferenceImports } from "../../course/suites.ts";
import { cachedSuite } from "../../engine/prepared.ts";
import { EQUIVALENTS_FILE, readEquivalents } from "./equivalents.ts";
import { Memory, mutationCache } from "./memory.ts";
import { type Mutant, mutate, sample, withMutant } from "./mutants.ts";
import { MutantRunner } from "./runner.ts";

export interface MutationOptions {
  /** The size of the sample, or true for all. */
  mutants?: number | true;
  file?: string;
  survivors?: boolean;
  plain?: boolean;
}

interface Outcome {
  mutant: Mutant;
  /** The id of a case on which it loses marks. */
  catcher: string | undefined;
  reached: boolean;
}

const TARGET_PERCENT = 95;
const PROGRESS_MILLISECONDS = 20_000;

/** Prints the lab's figures and survivors, and says whether all is well. */
export async function testMutants(
  course: Course,
  lab: CourseLab,
  host: Host,
  options: MutationOptions,
): Promise<boolean> {
  const equivalents = readEquivalents(lab);
  const cache = mutationCache(course);
  const { suite: whole } = await cachedSuite(
    withEveryExtension(course),
    lab.id,
    "all",
    host,
    cache,
  );
  const suite = { ...whole, cases: whole.cases.filter((item) => item.hidden) };
  const own = referenceSources(lab);
  const { mutants, instrumented } = await mutate(own);
  const chosen = choose(mutants, lab.id, options);
  const runner = await MutantRunner.open(
    suite,
    withReferenceImports(course, lab.lab, instrumented),
    host,
  );
  const outcomes = await tryAll(chosen, runner, new Memory(cache, suite), options).finally(() =>
    runner.close(),
  );
  const reference = withReferenceImports(course, lab.lab, own);
  const problems = [
    ...checkEquivalents(equivalents, mutants, outcomes),
    ...(options.plain ? await checkPlainly(outcomes, suite, reference, host) : []),
  ];
  const enough = report(outcomes, equivalents);
  for (const problem of problems) print(`  ${paint("red", "FAIL")} ${problem}`);
  return enough && problems.length === 0;
}

function choose(all: Mutant[], seed: string, { mutants, file = "" }: MutationOptions): Mutant[] {
  const wanted = all.filter((mutant) => file.split(",").some((name) => mutant.file.includes(name)));
  if (wanted.length === 0) throw new InputError(`no mutant is in a file that matches "${file}"`);
  return typeof mutants === "number" ? sample(wanted, mutants, seed) : wanted;
}

async function tryAll(
  mutants: Mutant[],
  runner: MutantRunner,
  memory: Memory,
  { survivors = false }: MutationOptions,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const progress = setInterval(() => {
    printError(`  [${outcomes.length}/${mutants.length}]`);
    memory.save();
  }, PROGRESS_MILLISECONDS);
  try {
    for (const mutant of mutants) {
      let catcher = survivors ? memory.standingCatcher(mutant) : undefined;
      catcher ??= await runner.findCatcher(
        mutant,
        (item) => !(survivors && memory.hasSurvived(mutant, item)),
        memory.lastCatcher(mutant),
      );
      memory.record(mutant, catcher);
      outcomes.push({ mutant, catcher, reached: runner.isReached(mutant) });
    }
  } finally {
    clearInterval(progress);
    memory.save();
  }
  return outcomes;
}

function checkEquivalents(equivalents: Set<string>, all: Mutant[], outcomes: Outcome[]): string[] {
  const keys = new Set(all.map(({ key }) => key));
  const stale = [...equivalents].filter((key) => !keys.has(key));
  const caught = outcomes.filter(({ mutant, catcher }) => catcher && equivalents.has(mutant.key));
  return [
    ...stale.map((key) => `${EQUIVALENTS_FILE} lists a mutant that no longer exists: ${key}`),
    ...caught.map(
      ({ mutant, catcher }) =>
        `${EQUIVALENTS_FILE} lists a mutant that fails ${catcher}: ${mutant.key}`,
    ),
  ];
}

async function checkPlainly(
  outcomes: Outcome[],
  suite: Suite,
  reference: Sources,
  host: Host,
): Promise<string[]> {
  const problems: string[] = [];
  for (const { mutant, catcher } of outcomes) {
    let failure: string | undefined;
    for await (const result of streamSuite(suite, withMutant(reference, mutant), host, () => {})) {
      if (result.verdict === "passed") continue;
      failure = result.verdict === "did-not-build" ? result.message : result.case.id;
      if (result.verdict === "did-not-build") problems.push(`${mutant.key}: ${failure}`);
      break;
    }
    if ((failure === undefined) === (catcher === undefined)) continue;
    problems.push(
      `${mutant.key}: fails ${catcher ?? "nothing"}, but typed in, ${failure ?? "nothing"}`,
    );
  }
  print(`  Ordinary grading agrees on ${outcomes.length - problems.length} of ${outcomes.length}.`);
  return problems;
}

function report(outcomes: Outcome[], equivalents: Set<string>): boolean {
  const unharmed = outcomes.filter(({ catcher }) => catcher === undefined);
  const reworded = unharmed.filter(({ mutant }) => mutant.wording).length;
  const survivors = unharmed.filter(
    ({ mutant }) => !mutant.wording && !equivalents.has(mutant.key),
  );
  for (const { mutant, reached } of survivors) {
    print(`    ${mutant.key}  # line ${mutant.line}${reached ? "" : ", not reached"}`);
  }
  const caught = outcomes.length - unharmed.length;
  const equivalent = unharmed.length - survivors.length;
  // Rounding down keeps a near miss from showing as the target.
  const percent = (of: number): number => (of === 0 ? 100 : Math.floor((1000 * caught) / of) / 10);
  const score = percent(caught + survivors.length);
  const enough = score >= TARGET_PERCENT;
  print(
    `  ${outcomes.length} mutants: ${caught} lose marks, ${equivalent} are equivalent (${reworded} by wording), ${survivors.length} survive`,
  );
  print(
    `  ${enough ? paint("green", "ok  ") : paint("red", "FAIL")} ${score}% of those not equivalent lose marks (the target is ${TARGET_PERCENT}%), and ${percent(outcomes.length)}% of all`,
  );
  return enough;
}
