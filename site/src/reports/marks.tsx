import type { JSX } from "preact";

export interface Mark {
  score: number | null;
  max: number;
  excused?: boolean;
}

export function formatMark({ score, max, excused }: Mark): string {
  if (excused) return "excused";
  return score === null ? "not yet marked" : `${score} / ${max}`;
}

export function markClass({ score, max }: Mark): string {
  if (score === null) return "unknown";
  if (score >= max) return "good";
  return score === 0 ? "bad" : "partial";
}

export function MarkBar({ mark }: { mark: Mark }): JSX.Element {
  return (
    <span class="mark">
      <span class="bar">
        <span
          class={markClass(mark)}
          style={{ width: `${Math.round((100 * (mark.score ?? 0)) / (mark.max || 1))}%` }}
        />
      </span>
      {formatMark(mark)}
    </span>
  );
}
