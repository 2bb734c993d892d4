// How a lab's mark follows from what its cases earned, line by line, so that a student can check it.

import type { LabRecord, Working as Steps, Submitted } from "@dragonet/harness/results";
import { Table } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { formatMark } from "./marks.tsx";

type Line = [step: string, detail: string];

export function Working({ lab }: { lab: LabRecord }): JSX.Element {
  const { working, provenance, notes = [] } = lab;
  const eventful = working && (working.due || working.adjustments.length > 0 || lab.group);
  return (
    <>
      {eventful && (
        <Table header={["Step", "How the mark was reached"]}>
          {workingLines(lab, working).map(([step, detail]) => (
            <tr key={step + detail}>
              <th scope="row">{step}</th>
              <td>{detail}</td>
            </tr>
          ))}
        </Table>
      )}
      {notes.map((note) => (
        <p key={note} class="notice">
          Note: {note}
        </p>
      ))}
      {provenance && (
        <p class="provenance">
          Graded from code {provenance.code.slice(0, 8)}, with cases {provenance.cases.slice(0, 8)},
          judge {provenance.judge.slice(0, 8)} and Dragonet {provenance.kit}.
        </p>
      )}
    </>
  );
}

export function workingLines(lab: LabRecord, steps: Steps): Line[] {
  const lines: Line[] = [["Cases", formatMark({ score: steps.raw, max: lab.max })]];
  if (lab.group) lines.push(["Group", lab.group]);
  if (steps.due) lines.push(["Due", clock(steps.due)]);
  for (const grant of steps.deadlines) lines.push(["Extension", grant]);
  if (steps.submitted) lines.push(["Handed in", describeTime(steps.submitted)]);
  if (steps.daysLate)
    lines.push(["Late", steps.daysLate === 1 ? "1 day" : `${steps.daysLate} days`]);
  if (steps.slipDays)
    lines.push(["Slip days", `${steps.slipDays} used, ${steps.slipDaysLeft} left`]);
  if (steps.penaltyPercent) lines.push(["Penalty", `−${steps.penalty} (${steps.penaltyPercent}%)`]);
  for (const { kind, value, reason } of steps.adjustments) {
    const points = value < 0 ? `−${-value}` : `+${value}`;
    const change = { points, score: `set to ${value}`, excused: "excused" }[kind];
    lines.push(["Adjustment", `${change}: ${reason}`]);
  }
  if (steps.held) lines.push(["Held back", steps.held]);
  return [...lines, ["Mark", formatMark(lab)]];
}

function describeTime({ at, source, flag }: Submitted): string {
  if (at) return `${clock(at)}, according to ${source}`;
  if (flag) return `${flag === "late" ? "late" : "on time"}, according to ${source}`;
  return "no time is known, so it counts as on time";
}

/** "2027-02-14 23:59:00 (UTC-05:00)" */
function clock(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 19)} (UTC${time.slice(19)})`;
}
