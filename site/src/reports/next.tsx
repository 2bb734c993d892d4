// What to fix next. A lab's parts build on one another, so each lab names only its first loss.

import type { CaseRecord, LabRecord, PartRecord, TopicRecord } from "@dragonet/harness/results";
import type { JSX } from "preact";
import { counterexampleIn } from "./counterexample.tsx";
import { Diagnoses } from "./diagnosis.tsx";
import { HandoutLink, type View } from "./view.tsx";

const MOST_ADVICE = 4;

export function NextSteps({ labs, view }: { labs: LabRecord[]; view: View }): JSX.Element | null {
  const advice = labs
    .filter(({ excused }) => !excused)
    .flatMap((lab) => adviceFor(lab, view) ?? []);
  if (advice.length === 0) return null;
  return (
    <section class="next">
      <h2>What to fix next</h2>
      <ol>{advice.slice(0, MOST_ADVICE)}</ol>
    </section>
  );
}

function adviceFor(lab: LabRecord, view: View): JSX.Element | undefined {
  if (lab.problem !== undefined) {
    return (
      <li key={lab.id}>
        <strong>{lab.title}.</strong> No case was run: its section below says why. Before you hand
        it in, check it with <code>npx dragonet pack</code>.
      </li>
    );
  }
  const part = lab.parts.find(({ score, max }) => score !== null && score < max);
  const topic = part && weakestTopic(part);
  if (!part || !topic) return undefined;
  const failed = topic.cases.filter(isLoss);
  const example = failed.find(({ hidden }) => !hidden);
  const lost = Number((part.max - (part.score ?? 0)).toFixed(2));
  return (
    <li key={lab.id}>
      <strong>
        {lab.title}: {part.title}.
      </strong>{" "}
      This part lost {lost} of {part.max} points.{" "}
      {failed.every(({ verdict }) => verdict === "not-implemented")
        ? "Some of it is still to write. "
        : ""}
      Start with the topic <code>{topic.id}</code>
      <HandoutLink view={view} lab={lab.id} part={part.id} topic={topic.id} before=", in ">
        its section of the handout
      </HandoutLink>
      .{" "}
      {example ? (
        <>
          A public case shows it:
          <code class="command">{`npx dragonet test ${lab.id} --case "${example.id}"`}</code>
        </>
      ) : counterexampleIn(lab, part.id) ? (
        "No public case fails there, so start from the counterexample under this part below."
      ) : (
        "No public case fails there, so check your code against each rule, and write a case for each."
      )}
      <Diagnoses lab={lab} part={part.id} />
    </li>
  );
}

function isLoss({ verdict, extra }: CaseRecord): boolean {
  return !extra && verdict !== "passed" && verdict !== "grader-fault";
}

/** Of those that lost marks, the one that lost most. One with a public failure comes first. */
function weakestTopic({ topics }: PartRecord): TopicRecord | undefined {
  const urgency = ({ cases }: TopicRecord): number => {
    const counted = cases.filter(({ hidden, extra }) => hidden && !extra);
    const lost = counted.filter(isLoss).length / counted.length;
    return lost > 0 ? lost + Number(cases.some((item) => !item.hidden && isLoss(item))) : 0;
  };
  return topics.filter((topic) => urgency(topic) > 0).sort((a, b) => urgency(b) - urgency(a))[0];
}
