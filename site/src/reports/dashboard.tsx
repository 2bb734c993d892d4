// How the class did on each lab. Nothing here grows with the class but the lists of names.

import { VERDICTS } from "@dragonet/harness/lab/internal";
import type { CaseRecord } from "@dragonet/harness/results";
import { Table } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { type FailureGroup, histogram, type LabFigures, mean, median } from "./class-figures.ts";
import { MarkBar } from "./marks.tsx";

/** The address of each student's full report. */
type Reports = Map<string, string>;

const MOST_CASES = 10;
const MOST_GROUPS = 10;
const MESSAGE_CHARACTERS = 160;

export function formatAverage(value: number | undefined): string {
  return value === undefined ? "?" : value.toFixed(1);
}

export function Distribution({ lab }: { lab: LabFigures }): JSX.Element {
  const counts = histogram(lab.scores, lab.max);
  const tallest = Math.max(1, ...counts);
  const words = counts.map((count, bin) => `${count} from ${bin * 10}%`).join(", ");
  return (
    <section class="distribution">
      <h3>
        <a href={`#lab-${lab.id}`}>{lab.id}</a> {lab.title}
      </h3>
      <div class="histogram" role="img" aria-label={`Students by mark: ${words}`}>
        {counts.map((count, bin) => (
          <div key={bin}>
            {count || ""}
            <span style={{ height: `${((4.5 * count) / tallest).toFixed(2)}rem` }} />
            <small>{bin % 2 === 0 && `${bin * 10}${bin === 10 ? "%" : ""}`}</small>
          </div>
        ))}
      </div>
      <p>
        {lab.scores.length} marked: median {formatAverage(median(lab.scores))}, mean{" "}
        {formatAverage(mean(lab.scores))}.{" "}
        {lab.apart.size > 0 &&
          `Not counted: ${[...lab.apart].map(([why, count]) => `${count} ${why}`).join(", ")}.`}
      </p>
    </section>
  );
}

export function LabDetail({ lab, reports }: { lab: LabFigures; reports: Reports }): JSX.Element {
  const groups = lab.sharedFailures();
  return (
    <details class="lab-detail">
      <summary>
        {lab.id}: {lab.title}
      </summary>
      {/* A link to something inside a closed `details` opens it. */}
      <div id={`lab-${lab.id}`}>
        <Parts lab={lab} />
        <h3>Cases most failed</h3>
        <MostFailed lab={lab} reports={reports} />
        <h3>The same failures</h3>
        <p class="faint">
          {groups.length === 0
            ? "No two students fail a part in the same way."
            : "Each group fails just the same cases of a part, so one explanation may serve them all. It is no evidence of copying."}
          {groups.length > MOST_GROUPS && ` These are the largest of ${groups.length}.`}
        </p>
        {groups.slice(0, MOST_GROUPS).map((group) => (
          <Group key={group} group={group} reports={reports} />
        ))}
      </div>
    </details>
  );
}

function Parts({ lab }: { lab: LabFigures }): JSX.Element {
  return (
    <Table header={["Part", "Mean", "Full marks", "Not started"]}>
      {[...lab.parts].map(([id, { title, max, scores, notStarted }]) => {
        const average = mean(scores);
        return (
          <tr key={id}>
            <th scope="row">{title}</th>
            <td>
              <MarkBar
                mark={{ score: average === undefined ? null : Number(average.toFixed(1)), max }}
              />
            </td>
            <td>{scores.filter((score) => score >= max).length}</td>
            <td>{notStarted}</td>
          </tr>
        );
      })}
    </Table>
  );
}

function MostFailed({ lab, reports }: { lab: LabFigures; reports: Reports }): JSX.Element {
  const failed = lab.mostFailed(MOST_CASES);
  if (failed.length === 0) return <p class="faint">No code that has been written fails a case.</p>;
  return (
    <Table header={["Students", "Case, and how one of them failed it"]}>
      {failed.map(({ example, seenIn, count }) => (
        <tr key={example}>
          <td>{count}</td>
          <td>
            <Example item={example} /> <a href={reports.get(seenIn)}>{seenIn}</a>
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Group({ group, reports }: { group: FailureGroup; reports: Reports }): JSX.Element {
  const { part, members, failures, examples } = group;
  return (
    <details class="failure">
      <summary>
        <strong>{members.length} students</strong> fail{" "}
        {failures === 1 ? "one case" : `${failures} cases`} of {part}
        {failures === 1 ? ": " : ", such as "}
        <code>{examples[0]?.id}</code>
      </summary>
      <ul>
        {examples.map((item) => (
          <li key={item}>
            <Example item={item} />
          </li>
        ))}
      </ul>
      <p class="members">
        {members.map((id) => (
          <a key={id} href={reports.get(id)}>
            {id}
          </a>
        ))}
      </p>
    </details>
  );
}

function Example({ item }: { item: CaseRecord }): JSX.Element {
  const message = item.detail?.message.split("\n")[0] ?? "";
  return (
    <>
      <code>{item.id}</code> {item.hidden && <span class="badge">hidden</span>}
      {item.extra && <span class="badge">extra credit</span>}
      <span class="badge bad">{VERDICTS[item.verdict]}</span>
      <span class="faint">
        {message.slice(0, MESSAGE_CHARACTERS)}
        {message.length > MESSAGE_CHARACTERS && "…"}
      </span>
    </>
  );
}
