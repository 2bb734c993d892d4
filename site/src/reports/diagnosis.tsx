// What the grader guesses to be wrong in a part, from the lab's catalogue of known mistakes.

import type { LabRecord } from "@dragonet/harness/results";
import { withCode } from "@dragonet/playground/figures";
import type { JSX } from "preact";

/** The sentences to put after "Probably:". */
export function diagnosesIn(lab: LabRecord, part: string): string[] {
  return (lab.diagnoses ?? []).flatMap(({ topic, description }) =>
    topic.startsWith(`${part}/`) ? [description] : [],
  );
}

export function Diagnoses({ lab, part }: { lab: LabRecord; part: string }): JSX.Element {
  return (
    <>
      {diagnosesIn(lab, part).map((description) => (
        <p key={description} class="guess">
          <strong>Probably:</strong> {withCode(description)}
        </p>
      ))}
    </>
  );
}
