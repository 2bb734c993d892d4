// The private half of a lab, which `solutions/NN-name/staff.ts` exports as its default.

import type { Part } from "./definition.ts";
import type { Generator } from "./generator.ts";

export interface Staff {
  /** One for each part. */
  preparers: Preparer[];
  generators?: Generator[];
  mistakes: Mistake[];
  gaps?: Gap[];
  shortcuts?: Shortcut[];
  /** For `<!-- figure: name -->` lines in the handout. */
  figures?: Record<string, () => Figure>;
  /** Rows that the leaderboard of a ranked part shows beside the students'. */
  baselines?: Baseline[];
}

export interface Baseline {
  part: string;
  name: string;
  /** What the part's judge would report as the cost of this case. */
  cost(file: CaseFile): number;
}

/** A file `part/topic/name.ext` under `cases/` or `hidden/`. */
export interface CaseFile {
  /** From the root of the course, with forward slashes. */
  path: string;
  text: string;
  /** The text of `name.in` and `name.out`, where they lie beside it. */
  input?: string;
  output?: string;
}

/** Both halves are plain data, so that a kit can carry them without the reference. */
export interface Prepared<Expected = unknown> {
  /** What the submission is given. */
  args: unknown[];
  /** What only the judge is given. */
  expected: Expected;
}

export interface Preparer {
  part: string;
  /** Throws if the case is at fault, for instance when it disagrees with the reference. */
  prepare(file: CaseFile): Prepared;
}

/** Ties a preparer to its part, so that the judge gets the type of `expected` that it asks for. */
export function preparer<Output, Expected>(
  part: Part<Output, Expected>,
  prepare: (file: CaseFile) => Prepared<NoInfer<Expected>>,
): Preparer {
  return { part: part.id, prepare };
}

/** A change to the reference. `file` is relative to `src/`, and `find` occurs in it exactly once. */
export interface Edit {
  file: string;
  find: string;
  replace: string;
}

/** A bug that students make. */
export interface Mistake {
  id: string;
  /** Told to a student whose code fails in the same way, so it names nothing of the reference's. */
  description: string;
  /** The `part/topic` in which it must lose more than half of what it loses. */
  topic: string;
  /** Why it loses more elsewhere, if other topics cannot help building on what it breaks. */
  spreads?: string;
  edits: Edit[];
}

/** The reference without what one topic marks. It must lose about that topic's points. */
export interface Gap {
  /** The `part/topic`, or several if one feature is marked in several parts. */
  topics: string[];
  /** A part whose cases use every topic, such as whole programs. What it loses there has no limit. */
  besides?: string;
  edits: Edit[];
}

/** An answer that dodges the work, such as to accept every program. It must earn nothing. */
export interface Shortcut {
  id: string;
  /** The text of its `index.ts`, which may import the reference's files from `../../src/`. */
  code: string;
  /** Where it must earn nothing, if it does the work of other parts honestly. */
  parts?: string[];
}

/** A mistake that takes one edit. */
export function mistake(
  id: string,
  description: string,
  topic: string,
  [file, find, replace]: [string, string, string],
  spreads?: string,
): Mistake {
  return { id, description, topic, spreads, edits: [{ file, find, replace }] };
}

/** An edit that makes one of the skeleton's tasks throw, as it does until a student writes it. */
export function unwritten(file: string, task: string): Edit {
  const find = `// #region task ${task}\n`;
  return { file, find, replace: `throw new Error("${task} is not written");\n` };
}

export type Figure = { caption: string } & (
  | { kind: "graph"; dot: string }
  | { kind: "table"; header: string[]; rows: string[][] }
  | { kind: "code"; language: string; text: string }
);
