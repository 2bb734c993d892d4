// The public leaderboard of each ranked part. It holds nothing that names a student: only their own
// report tells them which pseudonym is theirs.

import type { Part } from "@dragonet/harness/lab";
import type { RunRecord, SubmissionRecord } from "@dragonet/harness/results";
import { Table } from "@dragonet/playground/figures";
import type { Link } from "@dragonet/playground/shell";
import type { JSX } from "preact";
import { type Handout, handoutPage, type SiteCourse } from "../chapters.ts";
import { type Write, writePage } from "../layout.tsx";
import { pseudonym } from "./pseudonym.ts";

/** The cost of each hidden case of a part, or null for one that was not passed. */
export interface Entry {
  name: string;
  costs: { topic: string; cost: number | null }[];
}

interface Standing {
  name: string;
  /** Equal scores share a rank. A baseline has none, nor has an entry that failed a case. */
  rank: number | null;
  isBaseline: boolean;
  /** The geometric mean of the costs. */
  score: number | null;
  totals: Map<string, number | null>;
}

interface Graded {
  run: RunRecord;
  read(id: string): SubmissionRecord;
  secret: string;
}

/** From the root of the site. */
export function leaderboardsOf({ id, lab }: Handout): (Link & { part: Part })[] {
  return lab.parts
    .filter(({ ranked }) => ranked)
    .map((part) => ({
      part,
      href: `leaderboards/${id}.${part.id}.html`,
      text: `Leaderboard: ${lab.title}`,
    }));
}

/** Before anything is graded, a board has only its baselines. */
export function renderLeaderboards(course: SiteCourse, graded: Graded | null, write: Write): void {
  for (const handout of course.handouts) {
    for (const { part, href, text: title } of leaderboardsOf(handout)) {
      const entries = graded ? entriesOf(graded, handout.id, part.id) : [];
      const standings = rank(entries, handout.baselines(part));
      const children = <Leaderboard {...{ title, handout, part, standings }} />;
      writePage(write, { course: course.title, path: `site/${href}`, title, children });
    }
  }
}

function entriesOf({ run, read, secret }: Graded, labId: string, partId: string): Entry[] {
  return run.submissions.flatMap((id) => {
    const lab = read(id).labs.find((each) => each.id === labId);
    const topics = lab?.parts.find((each) => each.id === partId)?.topics ?? [];
    const costs = topics.flatMap(({ id: topic, cases }) =>
      cases
        .filter(({ hidden, extra }) => hidden && !extra)
        .map(({ verdict, cost }) => ({
          topic,
          cost: verdict === "passed" ? (cost ?? null) : null,
        })),
    );
    const shown = lab?.working?.held === undefined && costs.some(({ cost }) => cost !== null);
    return shown ? { name: pseudonym(secret, labId, id), costs } : [];
  });
}

/** Best first. Ties go by name, so that the order says nothing of the roster's. */
export function rank(entries: Entry[], baselines: Entry[]): Standing[] {
  const worst = Number.MAX_VALUE;
  const standings = [
    ...baselines.map((entry) => standingOf(entry, true)),
    ...entries.map((entry) => standingOf(entry, false)),
  ].sort((a, b) => (a.score ?? worst) - (b.score ?? worst) || (a.name < b.name ? -1 : 1));
  const ranked = standings.filter(({ isBaseline, score }) => !isBaseline && score !== null);
  for (const [index, standing] of ranked.entries()) {
    const above = ranked[index - 1];
    standing.rank = above && above.score === standing.score ? above.rank : index + 1;
  }
  return standings;
}

function standingOf({ name, costs }: Entry, isBaseline: boolean): Standing {
  const totals = new Map<string, number | null>();
  for (const { topic, cost } of costs) {
    const sum = totals.get(topic);
    totals.set(topic, sum === null || cost === null ? null : (sum ?? 0) + cost);
  }
  const known = costs.flatMap(({ cost }) => cost ?? []);
  const mean = Math.exp(known.reduce((sum, cost) => sum + Math.log(cost), 0) / known.length);
  const complete = known.length > 0 && known.length === costs.length;
  return { name, rank: null, isBaseline, score: complete ? Math.round(mean) : null, totals };
}

function Leaderboard(props: {
  title: string;
  handout: Handout;
  part: Part;
  standings: Standing[];
}): JSX.Element {
  const { title, handout, part, standings } = props;
  const topics = [...new Set(standings.flatMap(({ totals }) => [...totals.keys()]))];
  const figure = (value: number | null | undefined): string =>
    value?.toLocaleString("en-GB") ?? "–";
  return (
    <>
      <h1>{title}</h1>
      <p>
        The {part.ranked?.unit} counted on the hidden cases of “{part.title}”, in{" "}
        <a href={`../${handoutPage(handout.id)}`}>{handout.id}</a>. The score is their geometric
        mean, and lower is better. Only an entry that passes every case has a score. Your report
        tells you your pseudonym.
      </p>
      <Table header={["Rank", "Entry", "Score", ...topics]}>
        {standings.map(({ name, rank: place, isBaseline, score, totals }) => (
          <tr key={name} class={isBaseline ? "summary" : undefined}>
            <td class="number">{place}</td>
            <th scope="row">{name}</th>
            <td class="number">{figure(score)}</td>
            {topics.map((topic) => (
              <td key={topic} class="number">
                {figure(totals.get(topic))}
              </td>
            ))}
          </tr>
        ))}
      </Table>
      {standings.every(({ isBaseline }) => isBaseline) && (
        <p>No submission has passed a case yet.</p>
      )}
    </>
  );
}
