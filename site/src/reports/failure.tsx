import { VERDICTS } from "@dragonet/harness/lab";
import type { CaseRecord, RunRecord } from "@dragonet/harness/results";
import { excerpt } from "@dragonet/language";
import { Code } from "@dragonet/playground/figures";
import type { JSX } from "preact";

export type Sources = RunRecord["sources"];

interface FailureProps {
  item: CaseRecord;
  sources: Sources;
  open: boolean;
}

/** One failed case in full. */
export function Failure({ item, sources, open }: FailureProps): JSX.Element | null {
  if (!item.detail) return null;
  const { path, message, span, logs } = item.detail;
  const source = sources[path] ?? "";
  const caret = span && excerpt(source, span.line, span.column, span.end - span.start);
  return (
    <details class="failure" open={open}>
      <summary>
        <code>{item.id}</code> <span class="badge bad">{VERDICTS[item.verdict]}</span>
        {item.extra && <span class="badge">extra credit</span>}
        {item.hidden && <span class="badge">hidden</span>}
      </summary>
      <pre class="message">{message}</pre>
      {span && <Code>{`line ${span.line}, column ${span.column}:\n${caret}`}</Code>}
      {logs && <Code>{`Logs:\n${logs}`}</Code>}
      <details>
        <summary>
          <code>{path}</code>
        </summary>
        <Code>{source}</Code>
      </details>
    </details>
  );
}
