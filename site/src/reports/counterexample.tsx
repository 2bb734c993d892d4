// A part's counterexample, with the means to take it into a kit. Downloading needs no script, so it
// works on an exported page too. `browser/copy.ts` brings the button to life.

import { VERDICTS } from "@dragonet/harness/lab/internal";
import type { Counterexample, LabRecord } from "@dragonet/harness/results";
import { Code } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { Difference } from "./failure.tsx";

/** A longer expectation is folded away, since the message has already said where it differs. */
const OPEN_LINES = 25;

export function counterexampleIn(lab: LabRecord, part: string): Counterexample | undefined {
  return lab.counterexamples?.find((found) => found.part === part);
}

/** The command that runs it, once it has been saved. */
export function commandFor(lab: string, { file }: Counterexample): string {
  return `npx dragonet test ${lab} --case ${file.name.replace(/\.\w+$/, "")}`;
}

export function PartCounterexample(props: { lab: LabRecord; part: string }): JSX.Element | null {
  const { id: lab } = props.lab;
  const found = counterexampleIn(props.lab, props.part);
  if (!found) return null;
  const { source, expected, verdict, file } = found;
  const address = `data:application/json;base64,${Buffer.from(file.text).toString("base64")}`;
  return (
    <div class="counterexample">
      <h3>
        A counterexample <span class="badge bad">{VERDICTS[verdict]}</span>
      </h3>
      <p>Your code fails this practice case, which is not a hidden one and carries no marks.</p>
      <Code>{source}</Code>
      <h4>What your code did</h4>
      <Difference detail={found} source={source} />
      <details open={expected.split("\n").length <= OPEN_LINES}>
        <summary>The expected result</summary>
        <Code>{expected}</Code>
      </details>
      <p>
        To debug it, save it in your kit as <code>{`labs/${lab}/cases/${file.name}`}</code>, and run
        <code class="command">{commandFor(lab, found)}</code>
      </p>
      <p class="save">
        <a href={address} download={file.name}>
          Download {file.name}
        </a>
        <button type="button" class="copy" hidden>
          Copy its text
        </button>
      </p>
      <details>
        <summary>The file's text</summary>
        <pre class="message saved">{file.text}</pre>
      </details>
    </div>
  );
}
