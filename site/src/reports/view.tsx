import { helpFor } from "@dragonet/harness/hints";
import type { CaseSources } from "@dragonet/harness/results";
import type { ComponentChildren, JSX } from "preact";
import { type Handout, handoutPage } from "../chapters.ts";
import { leaderboardsOf } from "./leaderboard.tsx";

/** Who a report is for, and what it can refer to. */
export interface View {
  audience: "student" | "staff";
  sources: CaseSources;
  handouts: Handout[];
  /** The way to the root of the site. */
  root: string;
  /** What the leaderboards of a lab call this student. A page outside the site links to none. */
  pseudonym?(lab: string): string;
}

interface LinkProps {
  view: View;
  lab: string;
  part?: string;
  topic?: string;
  /** With this, a lab that has no handout on the site gives nothing at all, and not plain words. */
  before?: string;
  children: ComponentChildren;
}

export function Pseudonym({ view, lab }: { view: View; lab: string }): JSX.Element {
  const boards = view.handouts.filter(({ id }) => id === lab).flatMap(leaderboardsOf);
  return (
    <>
      {boards.map(({ href }) => (
        <p key={href}>
          On <a href={view.root + href}>the leaderboard</a>, this work is{" "}
          <strong>{view.pseudonym?.(lab)}</strong>.
        </p>
      ))}
    </>
  );
}

export function HandoutLink({
  view,
  lab,
  part = "",
  topic = "",
  before,
  children,
}: LinkProps): JSX.Element {
  const handout = view.handouts.find(({ id }) => id === lab);
  if (!handout) return <>{before === undefined && children}</>;
  const section = helpFor(handout.hints, part, topic)?.section;
  return (
    <>
      {before}
      <a href={view.root + handoutPage(lab) + (section ? `#${section}` : "")}>{children}</a>
    </>
  );
}
