// Looks for a small case that a submission fails, to show in place of the hidden ones that it failed.
//
// The seeds are the same for every course and student, and have nothing to do with a secret. Every
// limit is a count, so the same code gets the same counterexamples at any load.

import type { Generator } from "@dragonet/harness/lab";
import { type Chooser, randomFrom, seededChooser } from "@dragonet/harness/random";
import type { Counterexample } from "@dragonet/harness/results";
import { type CaseResult, SAVED_CASE_ENDING, type Sources, saveCase } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { isExtra } from "../course/course.ts";
import { generatorsOf } from "../course/draw.ts";
import { fingerprint } from "../fingerprint.ts";
import { describeExpected } from "./expected.ts";
import type { Lead } from "./leads.ts";
import { Practice, type Setting } from "./practice.ts";
import { type Recording, record } from "./recording.ts";
import { countLines, shrink } from "./shrink.ts";

/** `docs/suites.md` states these. A call is one case prepared, and run by the submission. */
export const SEARCH = {
  /** For one lab. */
  calls: 600,
  steps: 100_000_000,
  counterexamples: 2,
  /** For one part. */
  partCalls: 400,
  draws: 200,
  /** Runs of a generator while shrinking, most of which give nothing new to try. */
  edits: 1000,
  /** Failures that are looked into. Once one has shrunk to `fewLines` of code, no other is. */
  failures: 4,
  fewLines: 12,
};

/** How many of a failure's smallest forms may be tried alone, before its first form is shown. */
const CONFIRMATIONS = 3;

/** At most one for each lead. */
export async function searchLab(
  setting: Setting,
  sources: Sources,
  leads: Lead[],
): Promise<Counterexample[]> {
  const plans = leads.map((lead) => rotation(setting, lead)).filter(({ length }) => length > 0);
  if (plans.length === 0) return [];
  const practice = await Practice.open(setting, sources);
  const found: Counterexample[] = [];
  try {
    for (const generators of plans) {
      const result = await new PartSearch(practice).run(setting.lab.id, generators);
      if (result) found.push(describe(setting.lab.id, result));
      if (found.length === SEARCH.counterexamples) break;
    }
    return found;
  } finally {
    practice.close();
  }
}

/** One round of draws. The failing topics come first, and have at least two thirds of the turns. */
function rotation({ course, lab }: Setting, { part, topics, extra }: Lead): Generator[] {
  const usable = generatorsOf(course, lab.staff, { id: part }).filter(
    ({ extensions = [] }) => extra === isExtra(course, extensions),
  );
  const failing = topics.flatMap((id) => usable.filter(({ topic }) => topic === `${part}/${id}`));
  const others = extra ? [] : usable.filter((generator) => !failing.includes(generator));
  const turns = Math.max(1, Math.ceil((2 * others.length) / Math.max(failing.length, 1)));
  return [...Array.from({ length: turns }, () => failing).flat(), ...others];
}

class PartSearch {
  private readonly lastCall: number;
  private edits = SEARCH.edits;

  constructor(private readonly practice: Practice) {
    this.lastCall = Math.min(practice.calls + SEARCH.partCalls, SEARCH.calls);
  }

  /** A failure may shrink badly. Further draws then lean to small cases, to find a better start. */
  async run(lab: string, generators: Generator[]): Promise<CaseResult | null> {
    let best: CaseResult | null = null;
    let failures = SEARCH.failures;
    for (let draw = 0; draw < SEARCH.draws && failures > 0 && this.mayCall(); draw++) {
      const lines = best ? countLines(best.case.source) : Number.POSITIVE_INFINITY;
      if (best && linesOfCode(best.case.source) <= SEARCH.fewLines) break;
      const generator = required(generators[draw % generators.length], "generator");
      const chooser = seededChooser(`practice\0${lab}\0${draw}`);
      const start = record(generator, randomFrom(best ? leaningSmall(chooser) : chooser));
      if (!start || countLines(start.text) > 1.5 * lines) continue;
      if (!(await this.practice.attempt(generator, start.text))) continue;
      failures--;
      const result = await this.minimise(generator, start);
      if (result && countLines(result.case.source) < lines) best = result;
    }
    return best;
  }

  /** Null if the failure does not stand up alone, as when it comes of what earlier calls left. */
  private async minimise(generator: Generator, start: Recording): Promise<CaseResult | null> {
    const first = await this.practice.confirm(generator, start.text);
    if (!first) return null;
    const isAlike = (other: CaseResult | null): boolean => other?.verdict === first.verdict;
    const texts = await shrink(generator, start, {
      fails: async (text) => isAlike(await this.practice.attempt(generator, text)),
      mayGoOn: () => this.edits-- > 0 && this.mayCall(),
    });
    for (const text of texts.slice(0, CONFIRMATIONS)) {
      if (text === start.text || this.practice.stopped) break;
      const confirmed = await this.practice.confirm(generator, text);
      if (isAlike(confirmed)) return confirmed;
    }
    return first;
  }

  private mayCall(): boolean {
    const { calls, steps, stopped } = this.practice;
    return !stopped && calls < this.lastCall && steps < SEARCH.steps;
  }
}

function linesOfCode(source: string): number {
  return source.split("\n").filter((line) => !/^\s*(\/\/|$)/.test(line)).length;
}

/** Each answer is the lesser of two, and a list may be as short as shrinking could make it. */
function leaningSmall(chooser: Chooser): Chooser {
  const below = (bound: number): number => Math.min(chooser.below(bound), chooser.below(bound));
  return {
    ...chooser,
    below,
    many: (_, max, make, fewest = 0) =>
      Array.from({ length: fewest + below(max - fewest + 1) }, (_, index) => make(index)),
  };
}

function describe(lab: string, result: CaseResult): Counterexample {
  const { case: item, verdict, message, span, logs } = result;
  const { part, topic, source } = item;
  const name = `${part}-${fingerprint(source).slice(0, 6)}${SAVED_CASE_ENDING}`;
  const expected = describeExpected(item.expected);
  const file = { name, text: saveCase(lab, item) };
  return { part, topic, source, expected, verdict, message, span, logs, file };
}
