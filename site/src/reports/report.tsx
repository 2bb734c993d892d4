// One submission's report. A student's copy has only the topic and verdict of a hidden case.

import { VERDICTS } from "@dragonet/harness/lab";
import {
  type CaseRecord,
  type LabRecord,
  type PartRecord,
  type SubmissionRecord,
  total,
} from "@dragonet/harness/results";
import type { JSX } from "preact";
import { Table } from "../layout.tsx";
import { Failure, type Sources } from "./failure.tsx";
import { formatMark, MarkBar } from "./marks.tsx";
import { Working } from "./working.tsx";

export interface View {
  audience: "student" | "staff";
  sources: Sources;
  /** The way to the root of the site. */
  root: string;
}

export function Report({ record, view }: { record: SubmissionRecord; view: View }): JSX.Element {
  return (
    <>
      <h1>Report for {record.id}</h1>
      <p class="total">{formatMark(total(record.labs))}</p>
      <Status record={record} view={view} />
      <Table header={["Lab", "Score"]}>
        {record.labs.map((lab) => (
          <tr key={lab.id}>
            <td>
              <a href={`${view.root}labs/${lab.id}.html`}>{lab.id}</a> {lab.title}
            </td>
            <td>
              <MarkBar mark={lab} />
            </td>
          </tr>
        ))}
      </Table>
      {record.labs.map((lab) => (
        <LabSection key={lab.id} lab={lab} view={view} />
      ))}
    </>
  );
}

function Status({ record, view }: { record: SubmissionRecord; view: View }): JSX.Element | null {
  switch (record.status) {
    case "graded":
      return null;
    case "missing":
      return <p class="notice">Nothing has been handed in.</p>;
    case "unreadable":
      return <p class="notice">This submission could not be read: {record.problem}.</p>;
    case "grader-fault":
      // The cause may quote a hidden case.
      return (
        <p class="notice">
          The grader failed, through no fault of this submission, and must be run again.{" "}
          {view.audience === "staff" && record.problem}
        </p>
      );
  }
}

function LabSection({ lab, view }: { lab: LabRecord; view: View }): JSX.Element {
  return (
    <section>
      <h2>
        {lab.id}: {lab.title} <span class="aside">{formatMark(lab)}</span>
      </h2>
      <Working lab={lab} />
      {lab.problem === undefined ? (
        lab.parts.map((part) => (
          <PartSection key={part.id} part={part} view={view} released={lab.hiddenReleased} />
        ))
      ) : (
        <div class="notice">
          No case was run.
          <pre>{lab.problem}</pre>
        </div>
      )}
    </section>
  );
}

function PartSection({
  part,
  view,
  released,
}: {
  part: PartRecord;
  view: View;
  released?: boolean;
}): JSX.Element {
  const failures = part.topics.flatMap(({ cases }) => cases.filter(hasFailed));
  const shown = failures.filter(({ hidden }) => !hidden || released || view.audience === "staff");
  const unwritten = (item: CaseRecord): boolean => item.verdict === "not-implemented";
  const tasks = new Set(shown.filter(unwritten).map(({ detail }) => detail?.message));
  return (
    <details class="part" open={!failures.every(unwritten)}>
      <summary>
        <span>{part.title}</span>
        <MarkBar mark={part} />
      </summary>
      <Table header={["Topic", "Hidden cases", "Public cases"]}>
        {part.topics.map(({ id, cases }) => (
          <tr key={id}>
            <td>{id}</td>
            <Tally cases={cases.filter(({ hidden }) => hidden)} />
            <Tally cases={cases.filter(({ hidden }) => !hidden)} />
          </tr>
        ))}
      </Table>
      {tasks.size > 0 && <p>Still to write: {[...tasks].join("; ")}.</p>}
      {shown
        .filter((item) => !unwritten(item))
        .map((item, index) => (
          <Failure key={item} item={item} sources={view.sources} open={index === 0} />
        ))}
    </details>
  );
}

function hasFailed({ verdict }: CaseRecord): boolean {
  return verdict !== "passed";
}

/** "7 passed, 2 wrong result" */
function Tally({ cases }: { cases: CaseRecord[] }): JSX.Element {
  const counts = Object.entries(VERDICTS)
    .map(([verdict, words]) => ({
      words,
      tone: verdict === "passed" ? "good" : "bad",
      count: cases.filter((item) => item.verdict === verdict).length,
    }))
    .filter(({ count }) => count > 0);
  return (
    <td>
      {counts.map(({ words, tone, count }) => (
        <span key={words} class={`badge ${tone}`}>
          {count} {words}
        </span>
      ))}
    </td>
  );
}
