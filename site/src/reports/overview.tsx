import { type SubmissionRecord, total } from "@dragonet/harness/results";
import type { JSX } from "preact";
import { Table } from "../layout.tsx";
import { type Mark, markClass } from "./marks.tsx";

export interface Row extends Pick<SubmissionRecord, "id" | "status" | "problem"> {
  labs: (Mark & { id: string })[];
  staffReport: string;
  studentLink: string;
}

export function Overview({ rows, isolation }: { rows: Row[]; isolation: string }): JSX.Element {
  const labs = rows[0]?.labs.map(({ id }) => id) ?? [];
  const columns = labs.map((_, index) => rows.flatMap((row) => row.labs[index] ?? []));
  return (
    <>
      <h1>Class overview</h1>
      <p>
        {rows.length} graded, with <code>{isolation}</code> isolation. A name opens the full report,
        hidden cases included. Send each student their own link, and no other.
      </p>
      <Table header={["Submission", ...labs, "Total", "For the student"]}>
        {rows.map((row) => (
          <tr key={row.id}>
            <th scope="row">
              <a href={row.staffReport}>{row.id}</a>
              {row.status !== "graded" && (
                <p class="problem">
                  {row.status}: {row.problem}
                </p>
              )}
            </th>
            {[...row.labs, total(row.labs)].map((mark) => (
              <td key={mark} class={`number ${markClass(mark)}`}>
                {mark.score ?? "?"}
              </td>
            ))}
            <td>
              <a href={row.studentLink}>private link</a>
            </td>
          </tr>
        ))}
        <tr class="summary">
          <th scope="row">Mean</th>
          {[...columns, rows.map((row) => total(row.labs))].map((marks) => (
            <td key={marks} class="number">
              {mean(marks)}
            </td>
          ))}
          <td />
        </tr>
      </Table>
    </>
  );
}

function mean(marks: Mark[]): string {
  const known = marks.flatMap(({ score }) => score ?? []);
  if (known.length === 0) return "?";
  return (known.reduce((sum, score) => sum + score, 0) / known.length).toFixed(1);
}
