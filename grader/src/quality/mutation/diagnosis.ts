// How good the guesses in reports and `hint` are.
//
//   verify --diagnosis [N] --lab 3     the catalogue, and N automatic mutants or all
//
// A known mistake should be named when it is made alone, beside another, or in a variant that
// shares the edited code. A guess about a mutant counts as wrong unless the mutant lies in a
// declaration that the named mistake edits. That is harsh: a mutant elsewhere often has just the
// effect described, so those that fail the very same cases of the whole suite are counted too.
// Half of the mutants are set aside for tuning the rules, and never measured.

import { isDeepStrictEqual } from "node:util";
import { paint, print } from "@dragonet/cli";
import {
  type Diagnosis,
  diagnose,
  mayMatch,
  nameOf,
  type Signature,
  type Symptoms,
  symptomOf,
  symptomsOf,
} from "@dragonet/harness/diagnosis";
import type { Mistake } from "@dragonet/harness/lab";
import { seededRandom } from "@dragonet/harness/random";
import {
  type Case,
  type CaseResult,
  type Host,
  Session,
  type Sources,
} from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { type Course, withEveryExtension } from "../../course/course.ts";
import type { CourseLab } from "../../course/labs.ts";
import { withMistake } from "../../course/mistakes.ts";
import { withReferenceImports } from "../../course/suites.ts";
import { watchedCases } from "../../engine/catalogue.ts";
import { cachedSuite } from "../../engine/prepared.ts";
import { fingerprint } from "../../fingerprint.ts";
import { Trial } from "../trial.ts";
import { variantsOf } from "../variants.ts";
import { mutationCache } from "./memory.ts";
import { type Mutant, mutate, sample, withMutant } from "./mutants.ts";
import { type Outline, outlines } from "./outline.ts";
import { type Judge, MutantRunner } from "./runner.ts";

/** A report is made from every case, and a hint from the public ones. */
const READERS = ["report", "hint"] as const;
type Reader = (typeof READERS)[number];

interface Told<Fault> {
  made: Fault;
  guesses: Record<Reader, Diagnosis[]>;
}

class Diagnostician {
  /** Those that some signature is made from. */
  readonly cases: Case[];
  private readonly byName: Map<string, Case>;
  private readonly catalogues: Record<Reader, Signature[]>;

  constructor({ suite }: Trial, signatures: Signature[]) {
    const watched = new Set(signatures.flatMap((signature) => watchedCases(suite, signature)));
    this.cases = suite.cases.filter((item) => watched.has(item));
    this.byName = new Map(this.cases.map((item) => [nameOf(item), item]));
    const hint = signatures.map((signature) => ({
      ...signature,
      fails: signature.fails.filter(([name]) => !this.named(name).hidden),
      passes: signature.passes.filter((name) => !this.named(name).hidden),
    }));
    this.catalogues = { report: signatures, hint };
  }

  guess(symptoms: Symptoms): Record<Reader, Diagnosis[]> {
    const { report, hint } = this.catalogues;
    return { report: diagnose(report, symptoms), hint: diagnose(hint, symptoms) };
  }

  /** Runs a mistake's cases only until it is ruled out, which changes no guess. */
  async observe(judge: Judge, symptoms: Symptoms = new Map()): Promise<Symptoms> {
    for (const signature of Object.values(this.catalogues).flat()) {
      for (const name of [...signature.fails.map(([name]) => name), ...signature.passes]) {
        if (!mayMatch(signature, symptoms)) break;
        if (symptoms.has(name)) continue;
        const symptom = symptomOf(await judge(this.named(name)));
        if (symptom) symptoms.set(name, symptom);
      }
    }
    return symptoms;
  }

  private named(name: string): Case {
    return required(this.byName.get(name), `case ${name}`);
  }
}

export async function measureDiagnosis(
  course: Course,
  lab: CourseLab,
  host: Host,
  count: number | true,
): Promise<void> {
  const cache = mutationCache(course);
  const { suite, catalogue } = await cachedSuite(
    withEveryExtension(course),
    lab.id,
    "all",
    host,
    cache,
  );
  const trial = new Trial(course, lab, suite, host);
  const doctor = new Diagnostician(trial, await catalogue());
  const mixed = seededRandom(lab.id).shuffled(lab.staff.mistakes);
  const pairs = mixed.flatMap((_, at) => (at % 2 === 1 ? [mixed.slice(at - 1, at + 1)] : []));
  const alone = lab.staff.mistakes.map((mistake) => [mistake]);
  reportMistakes("alone", await makeMistakes(trial, doctor, alone));
  reportMistakes("in pairs", await makeMistakes(trial, doctor, pairs));
  for (const [name, variant] of variantsOf(trial)) {
    if (![...variant.values()].some((text) => text.includes("../../src/"))) continue;
    reportMistakes(`in the variant ${name}`, await makeMistakes(trial, doctor, alone, variant));
  }
  await reportMutants(trial, await makeMutants(trial, doctor, count));
}

/** Leaves out what changes nothing, as an edit to a file that the variant does not use. */
async function makeMistakes(
  trial: Trial,
  doctor: Diagnostician,
  groups: Mistake[][],
  variant?: Sources,
): Promise<Told<Mistake[]>[]> {
  const told: Told<Mistake[]>[] = [];
  for (const made of groups.filter((group) => canCoexist(group, trial.reference))) {
    const edited = made.reduce(withMistake, trial.reference);
    const sources = variant ? trial.besideReference(variant, edited) : edited;
    const whole = withReferenceImports(trial.course, trial.lab.lab, sources);
    const session = await Session.open(trial.suite, whole, trial.host);
    try {
      const results: CaseResult[] = [];
      for (const item of made.flatMap((mistake) => watchedCases(trial.suite, mistake))) {
        results.push(await session.run(item));
      }
      if (results.every(({ verdict }) => verdict === "passed")) continue;
      const symptoms = await doctor.observe((item) => session.run(item), symptomsOf(results));
      told.push({ made, guesses: doctor.guess(symptoms) });
    } finally {
      session.close();
    }
  }
  return told;
}

/** Two edits to one place cannot both be made. */
function canCoexist(mistakes: Mistake[], reference: Sources): boolean {
  try {
    mistakes.reduce(withMistake, reference);
    return true;
  } catch {
    return false;
  }
}

function reportMistakes(how: string, told: Told<Mistake[]>[]): void {
  const total = told.flatMap(({ made }) => made).length;
  for (const reader of total > 0 ? READERS : []) {
    const missed = told.flatMap(({ made, guesses }) => except(made, guesses[reader]));
    const wrong = told.flatMap(({ made, guesses }) => except(guesses[reader], made));
    const named = `names ${total - missed.length} of ${total} mistakes`;
    print(`  ${reader}, ${how}: ${named}, and ${wrong.length} that were not made`);
    if (missed.length > 0)
      print(paint("dim", `    missed ${missed.map(({ id }) => id).join(", ")}`));
  }
}

function except<T extends Diagnosis>(all: T[], others: Diagnosis[]): T[] {
  return all.filter((one) => !others.some(({ description }) => description === one.description));
}

async function makeMutants(
  { course, lab, suite, host, reference }: Trial,
  doctor: Diagnostician,
  count: number | true,
): Promise<Told<Mutant>[]> {
  const { mutants, instrumented } = await mutate(reference);
  const unseen = mutants.filter(({ key }) => !isForTuning(key));
  const sources = withReferenceImports(course, lab.lab, instrumented);
  const runner = await MutantRunner.open({ ...suite, cases: doctor.cases }, sources, host);
  const told: Told<Mutant>[] = [];
  try {
    for (const made of count === true ? unseen : sample(unseen, count, `guesses ${lab.id}`)) {
      const symptoms = await runner.examine(made, (judge) => doctor.observe(judge));
      told.push({ made, guesses: doctor.guess(symptoms) });
    }
  } finally {
    runner.close();
  }
  return told;
}

function isForTuning(key: string): boolean {
  return Number.parseInt(fingerprint(key).charAt(0), 16) % 2 === 0;
}

async function reportMutants(trial: Trial, told: Told<Mutant>[]): Promise<void> {
  const { lab, reference } = trial;
  const outlined = outlines(reference);
  const inside = ({ file, scope }: Mutant): Mistake[] =>
    lab.staff.mistakes.filter((one) =>
      declarationsOf(one, reference, outlined).includes(`${file} ${scope}`),
    );
  const known = new Map<Mutant | Mistake, Case[]>();
  const failuresOf = async (fault: Mutant | Mistake): Promise<Case[]> => {
    const sources = "key" in fault ? withMutant(reference, fault) : withMistake(reference, fault);
    const failures = known.get(fault) ?? failedCases(await trial.run(sources));
    known.set(fault, failures);
    return failures;
  };
  for (const reader of READERS) {
    const counts = { spoken: 0, wrong: 0, alike: 0 };
    const lines: string[] = [];
    for (const { made, guesses } of told.filter(({ guesses }) => guesses[reader].length > 0)) {
      const failures = await failuresOf(made);
      // A hint is only about the first part that fails.
      const subject = reader === "hint" ? `${failures[0]?.part}/` : "";
      const said = guesses[reader].filter(({ topic }) => topic.startsWith(subject));
      if (said.length > 0) counts.spoken++;
      const [wrong] = except(said, inside(made));
      const named = lab.staff.mistakes.find((one) => one.description === wrong?.description);
      if (!named) continue;
      const alike = isDeepStrictEqual(failures, await failuresOf(named));
      counts.wrong++;
      if (alike) counts.alike++;
      lines.push(`    ${made.key}\n      ${alike ? "(the same cases) " : ""}${named.description}`);
    }
    print(
      `  ${reader}, on ${told.length} mutants: guesses at ${counts.spoken}, wrongly at ${counts.wrong}, of which ${counts.alike} fail just the cases that the mistake does`,
    );
    for (const line of lines) print(paint("dim", line));
  }
}

function failedCases(results: CaseResult[]): Case[] {
  return results.filter(({ verdict }) => verdict !== "passed").map((result) => result.case);
}

/** Each as its file and its name. */
function declarationsOf(
  { edits }: Mistake,
  reference: Sources,
  outlined: Map<string, Outline>,
): string[] {
  return edits.flatMap(({ file, find }) => {
    const text = reference.get(file) ?? "";
    const at = text.indexOf(find);
    const scopes = outlined.get(file)?.scopes ?? [];
    const touched = scopes.filter(({ start, end }) => at < end && start < at + find.length);
    // A class is touched whenever one of its members is.
    return touched
      .filter((outer, index) => !touched.slice(index + 1).some(({ end }) => end <= outer.end))
      .map(({ name }) => `${file} ${name}`);
  });
}
