// The pages of `similarity`: a list of pairs, and for each pair its matching code side by side.

import { Table } from "@dragonet/playground/figures";
import type { JSX } from "preact";
import { type Frame, standalonePage } from "./standalone.tsx";

export interface Comparison {
  lab: string;
  compared: number;
  /** The median, over the class, of each submission's closest match with another. */
  typical: number | undefined;
  /** How many pairs reached the threshold. `pairs` may be only the closest of them. */
  found: number;
  pairs: ListedPair[];
  /** What was not compared, and why. */
  notes: string[];
}

interface ListedPair {
  names: [string, string];
  /** The percentage of each side's own code that the other has too. */
  shares: [number, number];
  withReference: boolean;
  page: string;
}

/** Lines count from 1, and `last` is included. */
interface Excerpt {
  path: string;
  first: number;
  last: number;
  /** The whole file. */
  lines: string[];
  /** The lines that hold matching code, as against the skeleton's or comments. */
  marked: Set<number>;
}

export interface Evidence {
  tokens: number;
  sides: [Excerpt, Excerpt];
}

const CAUTION =
  "A match is evidence for a person to judge, and proves nothing by itself. Students who follow one handout write alike, most of all in short functions.";
const MOST_PASSAGES = 40;
const MOST_LINES = 300;
const LINE_CHARACTERS = 400;
const CONTEXT_LINES = 2;

export function similarityPage(frame: Frame, labs: Comparison[], threshold: number): string {
  const page = (
    <div class="dashboard">
      <h1>Similar code</h1>
      <p class="notice">{CAUTION}</p>
      <p>
        A share is how much of one side's own code the other has too. Names, comments, layout and
        the order of functions make no difference. The skeleton is left out, and between students so
        is code that most of the class has. A pair is listed if either share reaches {threshold}%.
      </p>
      {labs.map((lab) => (
        <LabPairs key={lab.lab} comparison={lab} />
      ))}
    </div>
  );
  return standalonePage(frame, { title: "Similar code", staffOnly: true }, page);
}

function LabPairs({ comparison }: { comparison: Comparison }): JSX.Element {
  const { lab, compared, typical, found, pairs, notes } = comparison;
  return (
    <section>
      <h2>{lab}</h2>
      <p>
        {compared} compared, with one another and with the reference.{" "}
        {typical !== undefined &&
          `The median submission shares ${Math.round(typical)}% with its closest match. `}
        {found === 0 && "No pair reaches the threshold."}
        {found > pairs.length && `These are the closest of ${found} pairs: pairs.csv has them all.`}
      </p>
      {pairs.length > 0 && (
        <Table header={["One", "Share", "The other", "Share", "Evidence"]}>
          {pairs.map(({ names, shares, withReference, page }) => (
            <tr key={page}>
              <td>{names[0]}</td>
              <td>{shares[0]}%</td>
              <td>{withReference ? <span class="badge bad">{names[1]}</span> : names[1]}</td>
              <td>{shares[1]}%</td>
              <td>
                <a href={page}>side by side</a>
              </td>
            </tr>
          ))}
        </Table>
      )}
      {notes.length > 0 && (
        <details>
          <summary>{notes.length} not compared in full</summary>
          <ul>
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </details>
      )}
    </section>
  );
}

/** `passages` come longest first. */
export function pairPage(
  frame: Frame,
  lab: string,
  { names, shares }: ListedPair,
  passages: Evidence[],
): string {
  const title = `${names[0]} and ${names[1]}`;
  const page = (
    <div class="dashboard">
      <a class="up" href="index.html">
        Similar code
      </a>
      <h1>{title}</h1>
      <p>
        In {lab}, {shares[0]}% of the first one's own code matches, and {shares[1]}% of the
        second's. Matching passages: {passages.length}, longest first
        {passages.length > MOST_PASSAGES && `, of which ${MOST_PASSAGES} are shown`}. Matching lines
        are highlighted, and the rest are comments or the skeleton's. Look for what chance does not
        explain, such as the same comment or the same mistake.
      </p>
      <p class="notice">{CAUTION}</p>
      {passages.slice(0, MOST_PASSAGES).map(({ tokens, sides }, index) => (
        <section key={index}>
          <h2 class="passage">
            Passage {index + 1} <span class="aside">{tokens} tokens</span>
          </h2>
          <div class="side-by-side">
            <Listing name={names[0]} excerpt={sides[0]} />
            <Listing name={names[1]} excerpt={sides[1]} />
          </div>
        </section>
      ))}
    </div>
  );
  return standalonePage(frame, { title, staffOnly: true }, page);
}

function Listing({ name, excerpt }: { name: string; excerpt: Excerpt }): JSX.Element {
  const { path, first, last, lines, marked } = excerpt;
  const from = Math.max(1, first - CONTEXT_LINES);
  const to = Math.min(last + CONTEXT_LINES, from + MOST_LINES);
  return (
    <div>
      <p>
        <strong>{name}</strong> <code>{path}</code> lines {first} to {last}
        {to < last && `, cut at ${to}`}
      </p>
      <pre style={{ counterReset: `line ${from - 1}` }}>
        {lines.slice(from - 1, to).map((line, index) => {
          const Line = marked.has(from + index) ? "mark" : "span";
          const ending = line.length > LINE_CHARACTERS ? "… (cut)\n" : "\n";
          return <Line key={index}>{line.slice(0, LINE_CHARACTERS) + ending}</Line>;
        })}
      </pre>
    </div>
  );
}
