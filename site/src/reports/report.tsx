// One submission's report. A student's copy has only the topic and verdict of a hidden case.

import { VERDICTS } from "@dragonet/harness/lab/internal";
import {
  type CaseRecord,
  type LabRecord,
  type PartRecord,
  type SubmissionRecord,
  total,
} from "@dragonet/harness/results";
import { Table } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { PartCounterexample } from "./counterexample.tsx";
import { Diagnoses } from "./diagnosis.tsx";
import { Failure } from "./failure.tsx";
import { formatMark, MarkBar } from "./marks.tsx";
import { NextSteps } from "./next.tsx";
import { forStudent, hiddenSummary } from "./redact.ts";
import { HandoutLink, Pseudonym, type View } from "./view.tsx";
import { Working } from "./working.tsx";

export function Report(props: { record: SubmissionRecord; view: View }): JSX.Element {
  const { view } = props;
  const record = view.audience === "staff" ? props.record : forStudent(props.record);
  return (
    <article class="report">
      <h1>Report for {record.name ? `${record.name} (${record.id})` : record.id}</h1>
      <p class="total">
        {formatMark(total(record.labs))}{" "}
        {typeof record.percent === "number" && (
          <small>{record.percent}% by the labs' weights</small>
        )}
      </p>
      <Status record={record} />
      <NextSteps labs={record.labs} view={view} />
      <Table header={["Lab", "Score"]}>
        {record.labs.map((lab) => (
          <tr key={lab.id}>
            <td>
              <HandoutLink view={view} lab={lab.id}>
                {lab.id}
              </HandoutLink>{" "}
              {lab.title}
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
    </article>
  );
}

function Status({ record }: { record: SubmissionRecord }): JSX.Element | null {
  switch (record.status) {
    case "graded":
      return null;
    case "missing":
      return <p class="notice">Nothing has been handed in.</p>;
    case "unreadable":
      return <p class="notice">This submission could not be read: {record.problem}.</p>;
    case "grader-fault":
      return (
        <p class="notice">
          The grader failed, through no fault of this submission, and must be run again.{" "}
          {record.problem}
        </p>
      );
  }
}

function LabSection({ lab, view }: { lab: LabRecord; view: View }): JSX.Element {
  return (
    <section>
      <h2>
        <span>
          {lab.id}: {lab.title}
        </span>{" "}
        <span class="aside">{formatMark(lab)}</span>
      </h2>

      {lab.parts.length > 0 && <p>{hiddenSummary(lab)}</p>}
      <Pseudonym view={view} lab={lab.id} />
      {lab.extra && <p>Extra credit: {formatMark(lab.extra)}, which the mark includes.</p>}
      {lab.problem === undefined ? (
        lab.parts.map((part) => <PartSection key={part.id} lab={lab} part={part} view={view} />)
      ) : (
        <div class="notice">
          No case was run.
          <pre>{lab.problem}</pre>
        </div>
      )}
      <Working lab={lab} />
    </section>
  );
}

function PartSection({
  lab,
  part,
  view,
}: {
  lab: LabRecord;
  part: PartRecord;
  view: View;
}): JSX.Element {
  const failures = part.topics.flatMap(({ cases }) => cases.filter(hasFailed));
  const shown = failures.filter(({ detail }) => detail);
  const unwritten = (item: CaseRecord): boolean => item.verdict === "not-implemented";
  const tasks = new Set(
    shown.filter(unwritten).map(({ detail }) => detail?.message.split("\n")[0]),
  );
  return (
    <details class="part" open={!failures.every(unwritten)}>
      <summary>
        <span>{part.title}</span>
        <MarkBar mark={part} />
      </summary>
      <Topics lab={lab.id} part={part} view={view} />
      {tasks.size > 0 && <p>Still to write: {[...tasks].join("; ")}.</p>}
      <Diagnoses lab={lab} part={part.id} />
      <PartCounterexample lab={lab} part={part.id} />
      {shown
        .filter((item) => !unwritten(item))
        .map((item, index) => (
          <Failure key={item} item={item} sources={view.sources} open={index === 0} />
        ))}
    </details>
  );
}

function Topics({ lab, part, view }: { lab: string; part: PartRecord; view: View }): JSX.Element {
  const hasExtra = part.topics.some(({ cases }) => cases.some(({ extra }) => extra));
  const share = part.drawnShare;
  const hidden =
    share === undefined
      ? ["Hidden cases"]
      : [
          `Hidden cases, written (${Number((100 - share).toFixed(2))}%)`,
          `Hidden cases, drawn (${share}%)`,
        ];
  return (
    <Table header={["Topic", ...hidden, "Public cases", ...(hasExtra ? ["Extra credit"] : [])]}>
      {part.topics.map(({ id, cases }) => (
        <tr key={id}>
          <td>
            <HandoutLink view={view} lab={lab} part={part.id} topic={id}>
              {id}
            </HandoutLink>
          </td>
          <Tally cases={cases.filter(({ hidden, drawn, extra }) => hidden && !drawn && !extra)} />
          {share !== undefined && (
            <Tally cases={cases.filter(({ drawn, extra }) => drawn && !extra)} />
          )}
          <Tally cases={cases.filter(({ hidden, extra }) => !hidden && !extra)} />
          {hasExtra && <Tally cases={cases.filter(({ extra }) => extra)} />}
        </tr>
      ))}
    </Table>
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
