// Partial credit is sane: a known mistake costs marks where it belongs, and a topic left undone
// costs about that topic's points.

import { InputError } from "@dragonet/harness/files";
import type { Edit, Gap, Mistake } from "@dragonet/harness/lab";
import type { Case } from "@dragonet/harness/run";
import { topicOf } from "../course/cases.ts";
import { withMistake } from "../course/mistakes.ts";
import {
  type Check,
  largestTopics,
  pointsOf,
  type Stake,
  showPoints,
  type Trial,
} from "./trial.ts";

/** What a gap may lose, as a multiple of its topics' points. */
const GAP_LOSS = { least: 0.5, most: 2 };

export function mistakeChecks(trial: Trial): Check[] {
  return trial.lab.staff.mistakes.map((mistake) => ({
    claim: `mistake ${mistake.id} loses marks ${mistake.spreads ? "" : "mostly "}in ${mistake.topic}`,
    run: () => checkMistake(trial, mistake),
  }));
}

export function gapChecks(trial: Trial): Check[] {
  return (trial.lab.staff.gaps ?? []).map((gap) => ({
    claim: `leaving out ${gap.topics.join(" and ")} loses about its points${gap.besides ? `, besides ${gap.besides}` : ""}`,
    run: () => checkGap(trial, gap),
  }));
}

async function checkMistake(trial: Trial, mistake: Mistake): ReturnType<Check["run"]> {
  const { id, edits, topic, spreads } = mistake;
  const wanted = (item: Case): boolean => spreads === undefined || topicOf(item) === topic;
  const { own, others } = await measure(trial, id, edits, [topic], wanted);
  const [here, elsewhere] = [pointsOf(lost(own)), pointsOf(lost(others))];
  const figure = `${showPoints(here)} of ${showPoints(here + elsewhere)} points lost`;
  if (here === 0)
    return { figure, problems: [`it passes all ${own.length} hidden cases of that topic`] };
  if (spreads !== undefined) return { problems: [] };
  return { figure, problems: here > elsewhere ? [] : largestTopics(lost(others)) };
}

async function checkGap(trial: Trial, { topics, besides, edits }: Gap): ReturnType<Check["run"]> {
  const { own, others: rest } = await measure(trial, topics.join(), edits, topics);
  const others = rest.filter((stake) => stake.case.part !== besides);
  const apart = showPoints(pointsOf(lost(rest)) - pointsOf(lost(others)));
  const [worth, loss] = [pointsOf(own), pointsOf(lost([...own, ...others]))];
  const figure = `${showPoints(loss)} lost, for ${showPoints(worth)} points${besides ? `, and ${apart} there` : ""}`;
  if (pointsOf(lost(own)) < GAP_LOSS.least * worth) {
    const kept = largestTopics(own.filter((stake) => !stake.lost));
    return { figure, problems: kept.map((line) => `it keeps ${line}`) };
  }
  return { figure, problems: loss > GAP_LOSS.most * worth ? largestTopics(lost(others)) : [] };
}

function lost(stakes: Stake[]): Stake[] {
  return stakes.filter((stake) => stake.lost);
}

/** Grades the edited reference in the smallest course that has the topics: core, if they are. */
async function measure(
  trial: Trial,
  id: string,
  edits: Edit[],
  topics: string[],
  wanted: (item: Case) => boolean = () => true,
): Promise<{ own: Stake[]; others: Stake[] }> {
  const needed = new Set(topics.flatMap((topic) => extensionsOf(trial.hidden, topic)));
  const cases = trial.hidden
    .filter(wanted)
    .filter(({ extensions }) => extensions.every((name) => needed.has(name)));
  const stakes = trial.stakes(await trial.run(withMistake(trial.reference, { id, edits }), cases));
  // An extension is one topic, though each part has its own share of it.
  const isOwn = ({ case: item }: Stake): boolean =>
    topics.includes(topicOf(item)) ||
    (item.extensions.length > 0 && topics.some((topic) => topic.endsWith(`/${item.topic}`)));
  return { own: stakes.filter(isOwn), others: stakes.filter((stake) => !isOwn(stake)) };
}

function extensionsOf(cases: Case[], topic: string): Case["extensions"] {
  const own = cases.filter((item) => topicOf(item) === topic);
  if (own.length === 0) throw new InputError(`there is no topic ${topic} with hidden cases`);
  const isCore = own.some(({ extensions }) => extensions.length === 0);
  return isCore ? [] : own.flatMap(({ extensions }) => extensions);
}
