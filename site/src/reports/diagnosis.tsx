// What the grader guesses to be wrong in a part, from the lab's catalogue of known mistakes.

import type { LabRecord } from "@dragonet/harness/results";
import type { JSX } from "preact";

/** The sentences to put after "Probably:". */
export function guessesIn(lab: LabRecord, part: string): string[] {
  return (lab.diagnoses ?? []).flatMap(({ topic, description }) =>
    topic.startsWith(`${part}/`) ? [description] : [],
  );
}

export function Guesses({ lab, part }: { lab: LabRecord; part: string }): JSX.Element {
  return (
    <>
      {guessesIn(lab, part).map((description) => (
        <p key={description} class="guess">
          <strong>Probably:</strong> {withCode(description)}
        </p>
      ))}
    </>
  );
}

/** A description may put code between backticks. */
function withCode(text: string): (string | JSX.Element)[] {
  return text
    .split("`")
    .map((piece, at) => (at % 2 === 1 ? <code key={piece}>{piece}</code> : piece));
}
