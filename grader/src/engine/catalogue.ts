// The signatures of a lab's known mistakes. Each costs a run, so it is worked out only when some
// submission fails in that mistake's topic, and is then kept beside the suite.

import {
  type Catalogue,
  type Diagnosis,
  type Signature,
  signatureOf,
  signatureSchema,
} from "@dragonet/harness/diagnosis";
import { InputError } from "@dragonet/harness/files";
import type { Mistake } from "@dragonet/harness/lab";
import { type Case, type Host, runSuite, type Sources, type Suite } from "@dragonet/harness/run";
import { topicOf } from "../course/cases.ts";
import { withMistake } from "../course/mistakes.ts";
import { fingerprint } from "../fingerprint.ts";
import type { Cache } from "./cache.ts";

interface Origin {
  suite: Suite;
  /** Where the suite is in the cache. The name changes with all that a signature depends on. */
  path: string;
  reference: Sources;
  loadMistakes(): Mistake[];
}

export function openCatalogue(origin: Origin, host: Host, cache: Cache): Catalogue {
  const started = new Map<Mistake, Promise<Signature[]>>();
  let mistakes: Mistake[] | undefined;
  return async (topics) => {
    mistakes ??= origin.loadMistakes();
    const wanted = mistakes.filter(({ topic }) => topics?.has(topic) ?? true);
    const signatures: Signature[] = [];
    for (const mistake of wanted) {
      const signing = started.get(mistake) ?? sign(mistake, origin, host, cache);
      started.set(mistake, signing);
      signatures.push(...(await signing));
    }
    return signatures;
  };
}

/** The cases of its topic, and the public ones of its part, which are all that a kit has. */
export function watchedCases({ cases }: Suite, { topic }: Diagnosis): Case[] {
  return cases.filter((item) =>
    item.hidden ? topicOf(item) === topic : topic.startsWith(`${item.part}/`),
  );
}

/** Nothing for a mistake that cannot be run: `verify` reports that, and grading must go on. */
async function sign(
  mistake: Mistake,
  origin: Origin,
  host: Host,
  cache: Cache,
): Promise<Signature[]> {
  const { suite, reference } = origin;
  if (!suite.cases.some((item) => topicOf(item) === mistake.topic)) return [];
  const path = `${origin.path}.${fingerprint(mistake)}`;
  const cached = cache.read(path, signatureSchema);
  if (cached) return [cached];
  let sources: Sources;
  try {
    sources = withMistake(reference, mistake);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
  const results = await runSuite({ ...suite, cases: watchedCases(suite, mistake) }, sources, host);
  if (results.some(({ verdict }) => verdict === "grader-fault")) return [];
  const signature = signatureOf(mistake, results);
  cache.write(path, signature);
  return [signature];
}
