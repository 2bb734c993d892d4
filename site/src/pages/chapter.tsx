// What stands round a chapter's own text.

import { posix } from "node:path";
import { workbenchPage } from "@dragonet/playground";
import type { Link } from "@dragonet/playground/shell";
import type { JSX } from "preact";
import type { Chapter, Handout } from "../chapters.ts";

/** "Sun 14 Feb 2027, 23:59", on the course's clocks. */
export function Time({ at, timeZone }: { at: Date; timeZone: string }): JSX.Element {
  const day = at.toLocaleDateString("en-GB", {
    timeZone,
    weekday: "short",
    day: "numeric",
    month: "short",
    year: "numeric",
  });
  const clock = at.toLocaleTimeString("en-GB", { timeZone, hour: "2-digit", minute: "2-digit" });
  return <time dateTime={at.toISOString()}>{`${day.replace(",", "")}, ${clock}`}</time>;
}

export function zoneName(timeZone: string): string {
  return timeZone.replaceAll("_", " ");
}

export function LabFacts({
  handout,
  timeZone,
}: {
  handout: Handout;
  timeZone: string;
}): JSX.Element {
  const { id, lab, due, workbench } = handout;
  return (
    <p class="facts">
      <span>{lab.parts.reduce((sum, { points }) => sum + points, 0)} points</span>
      {due && (
        <span>
          Due <Time at={due} timeZone={timeZone} /> ({zoneName(timeZone)})
        </span>
      )}
      {workbench && <a href={`../playground/${workbenchPage(id)}`}>{workbench.title}</a>}
    </p>
  );
}

/** Every chapter is one folder below the root of the site. */
export function Turn({ previous, next }: { previous?: Link; next?: Link }): JSX.Element {
  return (
    <nav class="turn" aria-label="Previous and next">
      {previous && (
        <a rel="prev" href={`../${previous.href}`}>
          <small>Previous</small> {previous.text}
        </a>
      )}
      {next && (
        <a rel="next" href={`../${next.href}`}>
          <small>Next</small> {next.text}
        </a>
      )}
    </nav>
  );
}

export function AnswersIndex({ answers }: { answers: Chapter[] }): JSX.Element {
  return (
    <article>
      <h1>Answers to the exercises</h1>
      {answers.length === 0 && <p>No lab of this course has any.</p>}
      <ul>
        {answers.map(({ path, title }) => (
          <li key={path}>
            <a href={posix.basename(path)}>{title}</a>
          </li>
        ))}
      </ul>
    </article>
  );
}
