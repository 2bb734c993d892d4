// The public half of a lab, which `labs/NN-name/lab.ts` exports as its default.

import type { z } from "zod";
import type { ExpectedRun } from "./expectations.ts";
import type { Judgement } from "./verdict.ts";

export interface Lab {
  title: string;
  /** One sentence for the site's home page. */
  summary: string;
  /** In the order that a student should do them. */
  parts: Part[];
  /**
   * For an elective: the earlier labs that it may import, as `../../NN-name/src/...`. A submission
   * gets its own copies of them, never the references.
   */
  imports?: string[];
}

export interface Part<Output = unknown, Expected = unknown> {
  /** Also the name of its folder of cases. */
  id: string;
  title: string;
  /** Shared among its hidden cases, by topic, as `docs/marking.md` describes. */
  points: number;
  /**
   * The function that `src/index.ts` must export. It is called with a case's arguments. If the
   * lab's `driver.ts` exports `drivers[id]`, that is called instead, with the function first.
   */
  export: string;
  /**
   * Cases of another part that this one uses too, as `lab/part`. Public ones stay public and
   * hidden ones hidden. They keep their topics unless `topic` gathers them under one.
   */
  borrows?: { from: string; topic?: string }[];
  /**
   * Gives the part a leaderboard. Its judge reports a `cost` with every pass, and `unit` says what
   * that counts, in the plural.
   */
  ranked?: { unit: string };
  /** The shape of a result. Anything else is malformed output, and `judge` never sees it. */
  output: z.ZodType<Output>;
  /** For a part judged by running: `expected` for a case that a student adds to a kit. */
  expectRun?(run: ExpectedRun): Expected;
  /** Runs outside the sandbox. It checks against `expected`, and never works out an answer. */
  judge(output: Output, expected: Expected): Judgement;
}
