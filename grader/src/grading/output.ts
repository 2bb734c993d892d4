// The folder given to `--out`. `docs/formats.md` describes what is in it.

import { createHash, randomBytes } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import {
  type RunRecord,
  runRecord,
  type SubmissionRecord,
  submissionRecord,
} from "@dragonet/harness/results";
import type { z } from "zod";

/** Marks a folder as Dragonet's to write in. */
const MARKER = ".dragonet";
const OWN_ENTRIES = ["results.json", "results", "site", "staff", "cache"];

export type Summary = Pick<SubmissionRecord, "id" | "status" | "problem"> & {
  labs: { id: string; score: number | null; max: number }[];
};

export class Output {
  /** Refuses a folder where it would overwrite something that it did not write. */
  constructor(readonly folder: string) {
    if (existsSync(join(folder, MARKER))) return;
    const taken = OWN_ENTRIES.find((name) => existsSync(join(folder, name)));
    if (taken) {
      const path = join(folder, taken);
      throw new InputError(`${path} exists and is not Dragonet's: choose another --out`);
    }
    this.write(MARKER, "Written by Dragonet. Only site/ is safe to publish.\n");
  }

  /** A reader sees the old file or the new one, never half of it. */
  write(path: string, content: string, mode = 0o666): void {
    const target = join(this.folder, path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(`${target}.partial`, content, { mode });
    renameSync(`${target}.partial`, target);
  }

  /** Removes the files of a subfolder that `keep` does not list by their paths. */
  prune(subfolder: string, keep: Set<string>): void {
    if (!existsSync(join(this.folder, subfolder))) return;
    for (const name of readdirSync(join(this.folder, subfolder))) {
      if (!keep.has(`${subfolder}/${name}`)) rmSync(join(this.folder, subfolder, name));
    }
  }

  saveSubmission(record: SubmissionRecord): Summary {
    this.write(submissionPath(record.id), JSON.stringify(record));
    const { id, status, problem, labs } = record;
    return { id, status, problem, labs: labs.map(({ id, score, max }) => ({ id, score, max })) };
  }

  saveRun(run: RunRecord, submissions: Summary[]): void {
    this.write("results/run.json", JSON.stringify(run));
    this.write("results.json", `${JSON.stringify({ format: 1, submissions }, null, 2)}\n`);
    this.prune("results/submissions", new Set(run.submissions.map(submissionPath)));
  }

  /** Null if nothing has been graded here. */
  readRun(): RunRecord | null {
    const graded = existsSync(join(this.folder, "results/run.json"));
    return graded ? this.read("results/run.json", runRecord) : null;
  }

  readSubmission(id: string): SubmissionRecord {
    return this.read(submissionPath(id), submissionRecord);
  }

  /** Made once and kept, so that a student's link outlives a regrade. */
  secret(): string {
    const path = "staff/secret";
    if (!existsSync(join(this.folder, path))) {
      this.write(path, `${randomBytes(32).toString("hex")}\n`, 0o600);
    }
    const secret = readFileSync(join(this.folder, path), "utf8").trim();
    if (secret.length >= 32) return secret;
    throw new InputError(`${join(this.folder, path)} is damaged: delete it to make new links`);
  }

  private read<T>(path: string, schema: z.ZodType<T>): T {
    const text = readFileSync(join(this.folder, path), "utf8");
    try {
      return schema.parse(JSON.parse(text));
    } catch {
      const file = join(this.folder, path);
      throw new InputError(`${file} is damaged, or is from a newer Dragonet: grade again`);
    }
  }
}

/** An id can be any text. The hash keeps ids apart on a disk that ignores letter case. */
function submissionPath(id: string): string {
  const hash = createHash("sha256").update(id).digest("hex").slice(0, 8);
  return `results/submissions/${id.replace(/[^\w-]+/g, "_").slice(0, 60)}.${hash}.json`;
}
