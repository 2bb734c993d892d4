// The staff's first page: who needs attention, how each lab went, and every student's marks.

import { type SubmissionRecord, total } from "@dragonet/harness/results";
import { Table } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { type ClassFigures, mean } from "./class-figures.ts";
import { Distribution, formatAverage, LabDetail } from "./dashboard.tsx";
import { type Mark, markClass } from "./marks.tsx";

export interface Row
  extends Pick<SubmissionRecord, "id" | "name" | "status" | "problem" | "unknown"> {
  labs: (Mark & { id: string })[];
  staffReport: string;
  studentLink: string;
}

interface OverviewProps {
  rows: Row[];
  figures: ClassFigures;
  isolation: string;
}

/** A longer list starts folded, so that it does not push the rest off the screen. */
const SHORT_LIST = 8;

export function Overview({ rows, figures, isolation }: OverviewProps): JSX.Element {
  const labs = [...figures.labs.values()];
  const reports = new Map(rows.map((row) => [row.id, row.staffReport]));
  return (
    <div class="dashboard">
      <h1>Class overview</h1>
      <p>
        {rows.length} graded, with <code>{isolation}</code> isolation. Go to{" "}
        <a href="#students">each student's marks and link</a>.
      </p>
      <Attention rows={rows} />
      <h2>Marks</h2>
      <div class="distributions">
        {labs.map((lab) => (
          <Distribution key={lab.id} lab={lab} />
        ))}
      </div>
      <h2>Where marks were lost</h2>
      {labs.map((lab) => (
        <LabDetail key={lab.id} lab={lab} reports={reports} />
      ))}
      <h2 id="students">Students</h2>
      <p>
        A name opens the full report, hidden cases included. Send each student their own link, and
        no other.
      </p>
      <Students rows={rows} labs={labs.map(({ id }) => id)} />
    </div>
  );
}

function concernOf({ status, problem, unknown, labs }: Row): string | undefined {
  if (status !== "graded") return `${status}: ${problem}`;
  if (unknown) return "not on the roster";
  const held = labs.find(({ score, excused }) => score === null && !excused);
  return held && `the mark for ${held.id} is held back`;
}

function Attention({ rows }: { rows: Row[] }): JSX.Element | null {
  const concerned = rows.filter(concernOf);
  if (concerned.length === 0) return null;
  return (
    <details class="notice" open={concerned.length <= SHORT_LIST}>
      <summary>{concerned.length} to look into</summary>
      <ul>
        {concerned.map((row) => (
          <li key={row.id}>
            <a href={row.staffReport}>{row.id}</a>: {concernOf(row)}
          </li>
        ))}
      </ul>
    </details>
  );
}

function Students({ rows, labs }: { rows: Row[]; labs: string[] }): JSX.Element {
  const columns = labs.map((_, index) => rows.flatMap((row) => row.labs[index] ?? []));
  const counted = (marks: Mark[]): number[] =>
    marks.flatMap(({ score, excused }) => (excused ? [] : (score ?? [])));
  return (
    <Table header={["Submission", ...labs, "Total", "For the student"]}>
      {rows.map((row) => (
        <StudentRow key={row.id} row={row} />
      ))}
      <tr class="summary">
        <th scope="row">Mean, with zeros for missing work</th>
        {[...columns, rows.map((row) => total(row.labs))].map((marks) => (
          <td key={marks} class="number">
            {formatAverage(mean(counted(marks)))}
          </td>
        ))}
        <td />
      </tr>
    </Table>
  );
}

function StudentRow({ row }: { row: Row }): JSX.Element {
  const marks: Mark[] = [...row.labs, total(row.labs)];
  return (
    <tr>
      <th scope="row">
        <a href={row.staffReport}>{row.id}</a>
        {row.name && row.name !== row.id && <span class="name"> {row.name}</span>}
        {row.status !== "graded" && <p class="problem">{row.status}</p>}
      </th>
      {marks.map((mark) => (
        <td key={mark} class={`number ${mark.excused ? "faint" : markClass(mark)}`}>
          {mark.excused ? "excused" : (mark.score ?? "?")}
        </td>
      ))}
      <td>
        <a href={row.studentLink}>private link</a>
      </td>
    </tr>
  );
}
