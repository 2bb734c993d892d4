// Looks for a small case that a submission fails, to show in place of the hidden ones that it failed.
//
// The seeds are the same for every course and student, and have nothing to do with a secret. Every
// limit is a count, so the same code gets the same counterexamples at any load.

import type { Generator } from "@dragonet/harness/lab";
import { seededRandom } from "@dragonet/harness/random";
import type { Counterexample } from "@dragonet/harness/results";
import { type CaseResult, SAVED_CASE_ENDING, type Sources, saveCase } from "@dragonet/harness/run";
import { generatorsOf } from "../course/draw.ts";
import { fingerprint } from "../engine/fingerprint.ts";
import { describeExpected } from "./expected.ts";
import type { Lead } from "./leads.ts";
import { type Recording, record } from "./recording.ts";
import { shrink } from "./shrink.ts";
import { type Setting, Trials } from "./trials.ts";

/** `docs/suites.md` states these. */
export const SEARCH = {
  /** For one lab. A part that has been started may finish its calls. */
  calls: 500,
  steps: 100_000_000,
  counterexamples: 2,
  /** For one part. */
  draws: 150,
  shrinkingCalls: 300,
  shrinkingEdits: 3000,
  confirmations: 4,
};

interface Failure {
  generator: Generator;
  recording: Recording;
  result: CaseResult;
}

/** At most one for each lead. */
export async function searchLab(
  setting: Setting,
  sources: Sources,
  leads: Lead[],
): Promise<Counterexample[]> {
  const plans = leads.map((lead) => rotation(setting, lead)).filter(({ length }) => length > 0);
  if (plans.length === 0) return [];
  const trials = await Trials.open(setting, sources);
  const found: Counterexample[] = [];
  try {
    for (const generators of plans) {
      if (trials.calls >= SEARCH.calls || found.length === SEARCH.counterexamples) break;
      const failure = await findFailure(setting.lab.id, generators, trials);
      if (failure) found.push(describe(setting.lab.id, await minimise(failure, trials)));
    }
    return found;
  } finally {
    trials.close();
  }
}

/** One round of draws. A failing topic has three turns to any other's one, and has them first. */
function rotation({ course, lab }: Setting, { part, topics, extra }: Lead): Generator[] {
  const usable = generatorsOf(course, lab.staff, { id: part }).filter(
    ({ extensions = [] }) =>
      extra === extensions.some((name) => course.extensions[name] === "extra"),
  );
  const failing = topics.flatMap((id) => usable.filter(({ topic }) => topic === `${part}/${id}`));
  const others = extra ? [] : usable.filter((generator) => !failing.includes(generator));
  const turns = Math.max(3, Math.ceil((2 * others.length) / Math.max(failing.length, 1)));
  return [...Array.from({ length: turns }, () => failing).flat(), ...others];
}

function canRun(trials: Trials): boolean {
  return !trials.stopped && trials.steps < SEARCH.steps;
}

async function findFailure(
  lab: string,
  generators: Generator[],
  trials: Trials,
): Promise<Failure | null> {
  let confirmations = SEARCH.confirmations;
  for (let draw = 0; draw < SEARCH.draws && confirmations > 0 && canRun(trials); draw++) {
    const generator = generators[draw % generators.length];
    const random = seededRandom(`practice\0${lab}\0${draw}`);
    const recording = generator && record((given) => generator.generate(given), random);
    if (!recording || !(await trials.attempt(generator, recording.text))) continue;
    confirmations--;
    const result = await trials.confirm(generator, recording.text);
    if (result) return { generator, recording, result };
  }
  return null;
}

/** If nothing smaller stands up when it is run alone, the first failure does. */
async function minimise(
  { generator, recording, result }: Failure,
  trials: Trials,
): Promise<CaseResult> {
  const isAlike = (other: CaseResult | null): other is CaseResult =>
    other?.verdict === result.verdict;
  const lastCall = trials.calls + SEARCH.shrinkingCalls;
  let edits = SEARCH.shrinkingEdits;
  const texts = await shrink((random) => generator.generate(random), recording, {
    fails: async (text) => isAlike(await trials.attempt(generator, text)),
    mayGoOn: () => edits-- > 0 && trials.calls < lastCall && canRun(trials),
  });
  for (const text of texts.slice(0, SEARCH.confirmations)) {
    if (text === recording.text || trials.stopped) break;
    const confirmed = await trials.confirm(generator, text);
    if (isAlike(confirmed)) return confirmed;
  }
  return result;
}

function describe(lab: string, result: CaseResult): Counterexample {
  const { case: item, verdict, message, span, logs } = result;
  const { part, topic, source } = item;
  const name = `${part}-${fingerprint(source).slice(0, 6)}${SAVED_CASE_ENDING}`;
  const expected = describeExpected(item.expected);
  const file = { name, text: saveCase(lab, item) };
  return { part, topic, source, expected, verdict, message, span, logs, file };
}
