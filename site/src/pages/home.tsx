import { Code } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { type Handout, handoutPage, type SiteCourse } from "../chapters.ts";
import { Time, zoneName } from "./chapter.tsx";

export function Home({ course }: { course: SiteCourse }): JSX.Element {
  const { title, handouts, timeZone, slipDays } = course;
  return (
    <>
      <h1>{title}</h1>
      <p class="lead">
        From source text to MIPS code, in TypeScript, one stage at a time. Each core lab is tested
        on input made by the course's own earlier stages, so a bug in one never costs marks in the
        next.
      </p>
      <h2>Schedule</h2>
      <ol class="labs">
        {handouts.map((handout) => (
          <Entry key={handout.id} handout={handout} course={course} />
        ))}
      </ol>
      {handouts.some(({ due }) => due) && (
        <p>
          All times are in the {zoneName(timeZone)} time zone. {latePolicy(handouts)}{" "}
          {slipDays > 0 && `You have ${days(slipDays)} for the term that you may be late for free.`}
        </p>
      )}
      <h2>How to work</h2>
      <p>
        Read a lab's handout, then fill in the <code>TODO</code>s in its <code>src</code> folder, in
        the handout's order. This shows your progress by part, and the first case that fails:
      </p>
      <Code>npx dragonet test {handouts[0]?.id}</Code>
      <p>
        Marks come from hidden cases on the same topics as the public ones.{" "}
        <a href="reference/marking.html">How your work is marked</a> has the rules. Your report is
        private: open it with the link that your instructor sends you.
      </p>
      <p>
        The <a href="playground/index.html">playground</a> shows what each released stage makes of a
        program. In your kit, <code>npx dragonet serve</code> opens it on your own stages.
      </p>
      <Extensions course={course} />
    </>
  );
}

function Entry({ handout, course }: { handout: Handout; course: SiteCourse }): JSX.Element {
  const { id, lab, due, weight, reference } = handout;
  const weights = course.handouts.reduce((sum, each) => sum + each.weight, 0);
  const share =
    weight > 0 ? `${Number(((100 * weight) / weights).toFixed(1))}% of the total` : "Optional";
  return (
    <li>
      <span class="lab-number">{id.split("-")[0]}</span>
      <div>
        <a class="lab-title" href={handoutPage(id)}>
          {lab.title}
        </a>
        <p>{lab.summary}</p>
      </div>
      <div class="when">
        {due && <Time at={due} timeZone={course.timeZone} />}
        <span>{share}</span>
        {reference && <span>Reference released</span>}
      </div>
    </li>
  );
}

function days(count: number): string {
  return count === 1 ? "1 day" : `${count} days`;
}

/** One sentence if the labs agree, and otherwise one for each rule. */
function latePolicy(handouts: Handout[]): string {
  const labsByRule = new Map<string, string[]>();
  for (const { id, late } of handouts.filter(({ due }) => due)) {
    const cost = late.percentPerDay > 0 ? `loses ${late.percentPerDay}% a day` : "loses nothing";
    const limit = late.maxDays === null ? "" : `, and earns nothing after ${days(late.maxDays)}`;
    labsByRule.set(cost + limit, [...(labsByRule.get(cost + limit) ?? []), id]);
  }
  return Array.from(labsByRule, ([rule, ids]) =>
    labsByRule.size === 1 ? `Late work ${rule}.` : `Late work on ${ids.join(", ")} ${rule}.`,
  ).join(" ");
}

function Extensions({ course }: { course: SiteCourse }): JSX.Element {
  const named = (use: string): string =>
    Object.entries(course.extensions)
      .flatMap(([name, its]) => (its === use ? name : []))
      .join(", ");
  const [required, extra] = [named("required"), named("extra")];
  return (
    <p>
      This course compiles the core of <a href="reference/language.html">the language</a>
      {required ? `, with these extensions: ${required}.` : "."}{" "}
      {extra && `These earn extra credit: ${extra}.`}
    </p>
  );
}
