// What an export format is, and what it is given.

import { selectLabs, UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import type { Course } from "../../course/course.ts";
import { courseFor, Output } from "../output.ts";
import { courseFingerprint } from "../records.ts";
import { type Summary, summarise } from "../settle.ts";

export interface ExportOptions {
  out?: string;
  student?: string;
  course?: string;
  lab?: string;
  to?: string;
  sheet?: string;
  column?: string;
  points?: number;
  zeroMissing?: boolean;
}

/** The files of a folder. */
export type Files = Generator<[name: string, content: string]>;

/** Returns one file's content, or a folder's. */
export type Format = (options: ExportOptions) => Promise<string | Uint8Array | Files>;

export interface Results {
  /** For whole records, with their cases. */
  output: Output;
  course: Course;
  /** The graded labs that were asked for. */
  labs: string[];
  students: Summary[];
}

/** Refuses marks that the course has moved on from, since they are about to become official. */
export async function readResults(options: ExportOptions): Promise<Results> {
  if (options.out === undefined)
    throw new UsageError("give --out, the folder that was graded into");
  const output = Output.existing(options.out);
  const run = output?.readRun();
  if (!output || !run) throw new InputError(`${options.out} holds no results: grade into it first`);
  const course = await courseFor(output, options.course);
  if (courseFingerprint(course) !== run.course.fingerprint) {
    const flag = options.course ? ` --course ${options.course}` : "";
    const command = `dragonet grade --out ${options.out}${flag}`;
    throw new InputError(`the course has changed since these marks were made: run "${command}"`);
  }
  const students = run.submissions.map((id) => summarise(output.readSubmission(id)));
  return { output, course, labs: selectLabs(run.labs, options.lab), students };
}
