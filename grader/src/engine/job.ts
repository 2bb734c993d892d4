import { counterexample, isolation, span, verdict } from "@dragonet/harness/results";
import { type Host, runSuite, type Suite } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { z } from "zod";
import { leadSchema } from "../search/leads.ts";

export const jobSchema = z.object({
  lab: z.string(),
  /** The fingerprint of the suite that it must be run against. */
  suite: z.string(),
  sources: z.array(z.tuple([z.string(), z.string()])),
});

export const searchJobSchema = jobSchema.extend({ leads: z.array(leadSchema) });

const outcome = z.object({
  verdict,
  message: z.string(),
  logs: z.string(),
  steps: z.number(),
  span: span.optional(),
  cost: z.number().optional(),
});

export const jobResultSchema = z.object({
  isolation,
  /** What the student should know about their code, though it cost no marks. */
  notes: z.array(z.string()),
  /** One for each case, in the suite's order. */
  outcomes: z.array(outcome),
});

export const searchResultSchema = z.array(counterexample);

export type SearchJob = z.infer<typeof searchJobSchema>;
export type SearchResult = z.infer<typeof searchResultSchema>;
export type Job = z.infer<typeof jobSchema>;
export type JobResult = z.infer<typeof jobResultSchema>;

export interface JobRunner {
  /** Rejects only for a fault that is not the submission's. */
  run(job: Job): Promise<JobResult>;
  close(): Promise<void>;
}

/** One that has the generators and the references. An exported autograder's has neither. */
export interface SearchingRunner extends JobRunner {
  search(job: SearchJob): Promise<SearchResult>;
}

export async function runJob(
  suite: Suite,
  sources: Job["sources"],
  host: Host,
): Promise<JobResult> {
  const notes: string[] = [];
  const results = await runSuite(suite, new Map(sources), host, (note) => notes.push(note));
  const byCase = new Map(results.map(({ case: item, ...outcome }) => [item, outcome]));
  const outcomes = suite.cases.map((item) => required(byCase.get(item), `result of ${item.id}`));
  return { isolation: host.isolation.kind, notes, outcomes };
}
