// Guessing which of a lab's known mistakes a submission has made, from how it fails.
//
// A mistake's signature is what the reference, with that mistake made in it, does on a few cases.
// A submission matches if it fails every one of them that the mistake fails, mostly in the same
// words. Other failures count against a match only if no other matching mistake explains them, and
// unwritten work counts for nothing, so a guess outlives a second mistake and an unfinished lab.

import { createHash } from "node:crypto";
import { z } from "zod";
import type { Judgement, Verdict } from "./lab/verdict.ts";
import type { Case, CaseResult } from "./run/suite.ts";

/** Both were chosen on the mutants that `verify --diagnosis` sets aside. */
const SAME_FOR_EACH_AGAINST = 6;
const STRAY_SHARE = 0.25;

const HIDDEN = "hidden:";
const SILENT: Verdict[] = ["not-implemented", "did-not-build", "grader-fault"];
const UNANSWERED: Verdict[] = ["threw", "out-of-time", "out-of-memory"];
/** Whether a right answer is a constant one depends on which other cases were run. */
const PASSING: Verdict[] = ["passed", "constant-answer"];

/** Both are hashes, so that a signature holds nothing of a case. */
const failureSchema = z.object({
  /** The verdict, its place, and the judge's words without the values in them. */
  kind: z.string(),
  /** The same with the values. */
  detail: z.string(),
});

export const signatureSchema = z.object({
  description: z.string(),
  /** The mistake's `part/topic`. */
  topic: z.string(),
  /** By the name of a case. */
  fails: z.array(z.tuple([z.string(), failureSchema])),
  passes: z.array(z.string()),
});

export type Signature = z.infer<typeof signatureSchema>;
export type Diagnosis = Pick<Signature, "description" | "topic">;
type Failure = z.infer<typeof failureSchema>;

/** By the name of a case. One that says nothing of the submission is absent. */
export type Symptoms = Map<string, Failure | "passed">;

type Result = Judgement & { case: Pick<Case, "id" | "hidden"> };

/** A public case and a hidden one may have the same id. */
export function nameOf({ id, hidden }: Result["case"]): string {
  return hidden ? HIDDEN + id : id;
}

export function symptomsOf(results: Result[]): Symptoms {
  const symptoms: Symptoms = new Map();
  for (const result of results) {
    const symptom = symptomOf(result);
    if (symptom) symptoms.set(nameOf(result.case), symptom);
  }
  return symptoms;
}

export function symptomOf({ verdict, message, span }: Judgement): Failure | "passed" | undefined {
  if (SILENT.includes(verdict)) return undefined;
  if (PASSING.includes(verdict)) return "passed";
  // A stack trace, and the submission's own words for a diagnostic, differ between solutions.
  const text = (message.split("\n")[0] ?? "").replace(
    /^(did not expect \S+ at line [^:]*):.*/,
    "$1",
  );
  const values = text.replace(/symbol \d+/g, "").match(/[^\s,;]+/g) ?? [];
  const words = text
    .replace(/"(?:[^"\\]|\\.)*"|'[^']*'|\([^)]*\)/g, "")
    .match(/(?<![\w$])[a-z][a-z-]*\b/g);
  const kind = hash(verdict, span?.start, words?.sort());
  // Any other verdict speaks of the submission's own code or output, which no two solutions share.
  return { kind, detail: verdict === "wrong-result" ? hash(kind, values.sort()) : kind };
}

function hash(...values: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(values)).digest("base64url").slice(0, 8);
}

export function signatureOf({ description, topic }: Diagnosis, results: Result[]): Signature {
  const signature: Signature = { description, topic, fails: [], passes: [] };
  for (const [id, symptom] of symptomsOf(results)) {
    if (symptom === "passed") signature.passes.push(id);
    else signature.fails.push([id, symptom]);
  }
  return signature;
}

/** What the cases say for and against one mistake. Each list holds their names. */
interface Match {
  signature: Signature;
  /** The submission fails these just as the mistake does. */
  same: string[];
  /** It fails these in another kind of way, or they are in the topic and the mistake passes them. */
  against: string[];
  /** It fails these in other topics, and the mistake passes them. */
  strays: string[];
}

/** Once false, this stays false however many more cases are run. */
export function mayMatch({ fails }: Signature, symptoms: Symptoms): boolean {
  let different = 0;
  for (const [name, { detail }] of fails) {
    const symptom = symptoms.get(name);
    if (symptom === "passed") return false;
    if (symptom && symptom.detail !== detail) different++;
  }
  return fails.length > 0 && different <= fails.length / 2;
}

export function diagnose(signatures: Signature[], symptoms: Symptoms): Diagnosis[] {
  let matches = signatures.flatMap((signature) => matchOf(signature, symptoms) ?? []);
  // A match that is dropped no longer explains anything, which may bring down another.
  for (let before = -1; matches.length !== before; ) {
    before = matches.length;
    matches = matches.filter((match, _, all) => isConvincing(match, othersOf(match, all)));
  }
  return matches
    .filter((match, _, all) => showsSomethingOfItsOwn(match, othersOf(match, all)))
    .map(({ signature: { description, topic } }) => ({ description, topic }));
}

function matchOf(signature: Signature, symptoms: Symptoms): Match | undefined {
  if (!mayMatch(signature, symptoms)) return undefined;
  const inTopic = (name: string): boolean =>
    name.replace(HIDDEN, "").startsWith(`${signature.topic}/`);
  const match: Match = { signature, same: [], against: [], strays: [] };
  let seen = 0;
  for (const [name, { kind, detail }] of signature.fails) {
    const symptom = symptoms.get(name);
    if (typeof symptom !== "object") continue;
    seen++;
    if (symptom.detail === detail) match.same.push(name);
    else if (symptom.kind !== kind) match.against.push(name);
  }
  for (const name of signature.passes) {
    if (typeof symptoms.get(name) !== "object") continue;
    (inTopic(name) ? match.against : match.strays).push(name);
  }
  // Code that passes nothing may be broken in any number of ways.
  const sharesPass = signature.passes.some((name) => symptoms.get(name) === "passed");
  return sharesPass && match.same.some(inTopic) && match.same.length >= seen / 2
    ? match
    : undefined;
}

function othersOf(match: Match, all: Match[]): Match[] {
  return all.filter((other) => other !== match);
}

function isConvincing({ signature, same, against, strays }: Match, others: Match[]): boolean {
  const explained = new Set(others.flatMap((other) => other.signature.fails.map(([name]) => name)));
  const unexplained = (names: string[]): number =>
    names.filter((name) => !explained.has(name)).length;
  const straysAllowed = same.length > 1 ? signature.passes.length * STRAY_SHARE : 0;
  return (
    unexplained(against) * SAME_FOR_EACH_AGAINST <= same.length &&
    unexplained(strays) <= straysAllowed
  );
}

/** Two mistakes that look alike silence each other, and a wider one silences a narrower. */
function showsSomethingOfItsOwn({ same }: Match, others: Match[]): boolean {
  return !others.some((other) => same.every((name) => other.same.includes(name)));
}

/** Gives the signatures of the mistakes in these topics, or of all. It may give more. */
export type Catalogue = (topics?: Set<string>) => Promise<Signature[]>;

export async function diagnoseResults(
  results: CaseResult[],
  catalogue: Catalogue,
): Promise<Diagnosis[]> {
  const topics = suspectTopics(results);
  if (topics.size === 0) return [];
  const signatures = (await catalogue(topics)).filter(({ topic }) => topics.has(topic));
  return diagnose(signatures, symptomsOf(results));
}

/** Where a case fails, unless the code never gets as far as an answer in that part. */
function suspectTopics(results: CaseResult[]): Set<string> {
  const telling = results.filter(({ verdict }) => !SILENT.includes(verdict));
  const answered = telling.filter(({ verdict }) => !UNANSWERED.includes(verdict));
  const parts = new Set(answered.map((result) => result.case.part));
  return new Set(
    telling
      .filter(({ verdict, case: { part } }) => !PASSING.includes(verdict) && parts.has(part))
      .map(({ case: { part, topic } }) => `${part}/${topic}`),
  );
}
