// The ledger: what has been handed in for each lab, by whom and when, across the term.
//
// It holds facts only, and nothing that course.yaml or the roster decides. Marks are worked out from
// it afresh on every run, so a change to either reaches them without the old downloads.

import { origin, submitted, total } from "@dragonet/harness/results";
import type { Suite } from "@dragonet/harness/run";
import { z } from "zod";

const sender = z.object({
  id: z.string(),
  name: z.string().optional(),
  email: z.string().optional(),
  aliases: z.array(z.string()),
});

const failure = z.object({
  status: z.enum(["missing", "unreadable", "grader-fault"]),
  problem: z.string(),
});

const attempt = z.object({
  lab: z.string(),
  senders: z.array(sender),
  origin,
  submitted,
  /** The run that first saw it, which orders attempts that have no time. */
  run: z.int(),
  notes: z.array(z.string()),
  /** The stored code, if any could be read. */
  code: z.string().optional(),
  /** Why there is no code or, if there is, why a later upload did not replace it. */
  failure: failure.optional(),
  /** The stored verdicts on the code. */
  verdicts: z.string().optional(),
});

const gradedLab = z.object({
  id: z.string(),
  title: z.string(),
  max: z.number(),
  /** A fingerprint of the course's settings that chose its cases. */
  settings: z.string(),
});

export const ledgerSchema = z.object({
  format: z.literal(1),
  runs: z.int(),
  labs: z.array(gradedLab),
  attempts: z.array(attempt),
});

export const codeSchema = z.object({
  format: z.literal(1),
  files: z.array(z.tuple([z.string(), z.string()])),
});

export type Failure = z.infer<typeof failure>;
export type Attempt = z.infer<typeof attempt>;
export type GradedLab = z.infer<typeof gradedLab>;
export type Ledger = z.infer<typeof ledgerSchema>;

/** The source of a time that is taken as it stands, even if an earlier one is known. */
export const STATED = "the instructor";

export function gradedLabOf({ id, lab }: Suite, settings: string): GradedLab {
  const { max } = total(lab.parts.map(({ points }) => ({ score: 0, max: points })));
  return { id, title: lab.title, max, settings };
}

export function emptyLedger(): Ledger {
  return { format: 1, runs: 0, labs: [], attempts: [] };
}

/** Keeps one attempt for each lab and set of senders. `stale` is what lost to an earlier run's. */
export function addAttempts(
  held: Attempt[],
  fresh: Attempt[],
): { attempts: Attempt[]; stale: Attempt[] } {
  const keyOf = ({ lab, senders }: Attempt): string =>
    JSON.stringify([lab, senders.map(({ id }) => id).sort()]);
  const attempts = new Map(held.map((item) => [keyOf(item), item]));
  const stale: Attempt[] = [];
  for (const item of fresh) {
    const old = attempts.get(keyOf(item));
    const kept = old ? supersede(old, withKnownEmails(item, old)) : item;
    if (item.code && kept.code !== item.code && kept.run < item.run) stale.push(item);
    attempts.set(keyOf(item), kept);
  }
  return { attempts: [...attempts.values()], stale };
}

/** An address that a worksheet supplied outlives a new download, which has none. */
function withKnownEmails(fresh: Attempt, old: Attempt): Attempt {
  const senders = fresh.senders.map((one) => ({
    ...one,
    email: one.email ?? old.senders.find(({ id }) => id === one.id)?.email,
  }));
  return { ...fresh, senders };
}

function supersede(old: Attempt, fresh: Attempt): Attempt {
  if (!old.code || (fresh.code && fresh.submitted.source === STATED)) return fresh;
  if (old.code === fresh.code) {
    return { ...fresh, run: old.run, submitted: earlier(old, fresh).submitted };
  }
  if (compareTimes(fresh, old) < 0) return old;
  if (fresh.code) return fresh;
  // An upload with nothing to grade never wipes out one that had something.
  return fresh.failure?.status === "missing" ? old : { ...old, failure: fresh.failure };
}

/** Of two uploads of the same code, the one whose time should count. */
export function earlier(old: Attempt, fresh: Attempt): Attempt {
  const order = compareTimes(old, fresh);
  if (order !== 0) return order < 0 ? old : fresh;
  const detail = ({ submitted }: Attempt): number => (submitted.at ? 2 : submitted.flag ? 1 : 0);
  return detail(old) > detail(fresh) ? old : fresh;
}

/** Negative if `a` is known to have come first, positive if `b` is, and otherwise zero. */
export function compareTimes({ submitted: a }: Attempt, { submitted: b }: Attempt): number {
  if (a.at && b.at) return Date.parse(a.at) - Date.parse(b.at);
  return a.flag && b.flag ? Number(a.flag === "late") - Number(b.flag === "late") : 0;
}
