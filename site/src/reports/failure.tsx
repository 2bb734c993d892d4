import { VERDICTS } from "@dragonet/harness/lab/internal";
import type { CaseRecord, CaseSources, Counterexample } from "@dragonet/harness/results";
import { excerpt } from "@dragonet/language/internal";
import { Code } from "@dragonet/playground/figures";
import type { JSX } from "preact";

interface FailureProps {
  item: CaseRecord;
  sources: CaseSources;
  open: boolean;
}

/** One failed case in full. */
export function Failure({ item, sources, open }: FailureProps): JSX.Element | null {
  if (!item.detail) return null;
  const { path } = item.detail;
  const source = sources[path] ?? "";
  return (
    <details class="failure" open={open}>
      <summary>
        <code>{item.id}</code> <span class="badge bad">{VERDICTS[item.verdict]}</span>
        {item.extra && <span class="badge">extra credit</span>}
        {item.hidden && <span class="badge">hidden</span>}
      </summary>
      <Difference detail={item.detail} source={source} />
      <details>
        <summary>
          <code>{path}</code>
        </summary>
        <Code>{source}</Code>
      </details>
    </details>
  );
}

interface DifferenceProps {
  detail: Pick<Counterexample, "message" | "span" | "logs">;
  source: string;
}

/** What went wrong, where in the case, and what the code logged. */
export function Difference({ detail, source }: DifferenceProps): JSX.Element {
  const { message, span, logs } = detail;
  const caret = span && excerpt(source, span.line, span.column, span.end - span.start);
  return (
    <>
      <pre class="message">{message}</pre>
      {span && <Code>{`line ${span.line}, column ${span.column}:\n${caret}`}</Code>}
      {logs && <Code>{`Logs:\n${logs}`}</Code>}
    </>
  );
}
