import type { JSX } from "preact";
import type { Handout } from "../course.tsx";

export function Home({ handouts }: { handouts: Handout[] }): JSX.Element {
  return (
    <>
      <h1>Build a C compiler</h1>
      <p class="lead">
        From source text to MIPS code, in TypeScript, one stage at a time. Each lab is tested on
        input made by the course's own earlier stages, so a bug in one never costs marks in the
        next.
      </p>
      <h2>The labs</h2>
      <ol class="labs">
        {handouts.map(({ id, lab }) => (
          <li key={id}>
            <span class="lab-number">{id.split("-")[0]}</span>
            <div>
              <a class="lab-title" href={`labs/${id}.html`}>
                {lab.title}
              </a>
              <p>{lab.summary}</p>
            </div>
          </li>
        ))}
      </ol>
      <h2>How to work</h2>
      <p>
        Read a lab's handout, then fill in the <code>TODO</code>s in its <code>src</code> folder, in
        the handout's order. This shows your progress by part, and the first case that fails:
      </p>
      <pre>
        <code>npx dragonet test {handouts[0]?.id}</code>
      </pre>
      <p>
        Marks come from hidden cases on the same topics as the public ones.{" "}
        <a href="marking.html">How your work is marked</a> has the rules. Your report is private:
        open it with the link that your instructor sends you.
      </p>
    </>
  );
}
