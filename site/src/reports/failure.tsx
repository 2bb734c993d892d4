import { VERDICTS } from "@dragonet/harness/lab";
import type { CaseRecord, RunRecord } from "@dragonet/harness/results";
import { excerpt } from "@dragonet/language";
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
        {item.hidden && <span class="badge">hidden</span>}
      </summary>
      <pre class="message">{message}</pre>
      {span && <pre>{`line ${span.line}, column ${span.column}:\n${caret}`}</pre>}
      {logs && <pre>{`Logs:\n${logs}`}</pre>}
      <details>
        <summary>
          <code>{path}</code>
        </summary>
        <pre>{source}</pre>
      </details>
    </details>
  );
}
