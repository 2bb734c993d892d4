// The folder given to `--out`. `docs/formats.md` describes what is in it.
//
// Records and stored values are named by their content and never overwritten. A run only adds files
// until it replaces run.json, which names the current ones, so stopping it early loses nothing.

import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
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
import type { Sources } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import type { z } from "zod";
import type { Course } from "../course/course.ts";
import { loadCourse } from "../course/load-course.ts";
import { ensureSecret, readSecret, SECRET_FILE } from "../course/secret.ts";
import { codeSchema, emptyLedger, type Ledger, ledgerSchema } from "./ledger.ts";

/** Marks a folder as Dragonet's to write in. */
const MARKER = ".dragonet";
const RUN = "results/run.json";
const OWN_ENTRIES = ["results.json", "results", "site", "staff", "cache"];

/** The course that was asked for, or else the one that the folder's marks follow. */
export function courseFor(output: Output | null, asked: string | undefined): Promise<Course> {
  const before = output?.readRun()?.course.folder ?? undefined;
  if (asked === undefined && before !== undefined && !existsSync(before)) {
    throw new InputError(
      `these marks follow the course in ${before}, which is gone: give --course`,
    );
  }
  return loadCourse(asked ?? before);
}

export class Output {
  private current?: { run: RunRecord; files: Map<string, string | undefined> };

  /** Null if Dragonet has never written there. */
  static existing(folder: string): Output | null {
    return existsSync(join(folder, MARKER)) ? new Output(folder) : null;
  }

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
  write(path: string, content: string): void {
    this.stage(path, content)();
  }

  /** Removes the files of a subfolder that `keep` does not list by their paths. */
  prune(subfolder: string, keep: Set<string>): void {
    if (!existsSync(join(this.folder, subfolder))) return;
    for (const name of readdirSync(join(this.folder, subfolder))) {
      if (!keep.has(`${subfolder}/${name}`)) rmSync(join(this.folder, subfolder, name));
    }
  }

  /** Keeps a value under a name made from its content, and returns that name. */
  store(value: { format: 1 } & Record<string, unknown>): string {
    const text = JSON.stringify(value);
    const name = digest(text, 32);
    this.writeOnce(storePath(name), text);
    return name;
  }

  fetch<T>(name: string, schema: z.ZodType<T>): T {
    return this.read(storePath(name), schema);
  }

  storeCode(sources: Sources): string {
    return this.store({ format: 1, files: [...sources] });
  }

  fetchCode(name: string): Sources {
    return new Map(this.fetch(name, codeSchema).files);
  }

  /** Returns the file's path. An id can be any text, so the name holds only its plain letters. */
  saveSubmission(record: SubmissionRecord): string {
    const text = JSON.stringify(record);
    const plain = record.id.replace(/[^\w-]+/g, "_").slice(0, 60);
    const path = `results/submissions/${plain}.${digest(text, 16)}.json`;
    this.writeOnce(path, text);
    return path;
  }

  /** Makes a run the current one, and removes what only earlier ones used. */
  commit(run: RunRecord, submissions: object[], stored: string[]): void {
    const summary = `${JSON.stringify({ format: 1, submissions }, null, 2)}\n`;
    // Both are on the disk before either takes effect, so a full disk cannot part them.
    const steps = [this.stage(RUN, JSON.stringify(run)), this.stage("results.json", summary)];
    for (const takeEffect of steps) takeEffect();
    this.current = undefined;
    this.prune("results/submissions", new Set(run.files));
    this.prune("results/store", new Set([run.ledger, ...stored].map(storePath)));
  }

  /** Null if nothing has been graded here. */
  readRun(): RunRecord | null {
    if (!this.current && existsSync(join(this.folder, RUN))) {
      const run = this.read(RUN, runRecord);
      this.current = { run, files: new Map(run.submissions.map((id, at) => [id, run.files[at]])) };
    }
    return this.current?.run ?? null;
  }

  readLedger(): Ledger {
    const run = this.readRun();
    return run ? this.fetch(run.ledger, ledgerSchema) : emptyLedger();
  }

  readSubmission(id: string): SubmissionRecord {
    this.readRun();
    return this.read(required(this.current?.files.get(id), `record of ${id}`), submissionRecord);
  }

  /** Made once and kept, so that a student's link outlives a regrade. */
  secret(): string {
    const path = join(this.folder, "staff", SECRET_FILE);
    ensureSecret(path);
    return readSecret(path);
  }

  /** Writes beside the target, and returns the step that puts it in place. */
  private stage(path: string, content: string): () => void {
    const target = join(this.folder, path);
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(`${target}.partial`, content);
    return () => renameSync(`${target}.partial`, target);
  }

  /** The size is checked, since a power cut can leave a file empty. */
  private writeOnce(path: string, text: string): void {
    const size = statSync(join(this.folder, path), { throwIfNoEntry: false })?.size;
    if (size !== Buffer.byteLength(text)) this.write(path, text);
  }

  private read<T>(path: string, schema: z.ZodType<T>): T {
    const text = readFileSync(join(this.folder, path), "utf8");
    try {
      return schema.parse(JSON.parse(text));
    } catch {
      const file = join(this.folder, path);
      throw new InputError(
        `${file} is damaged, or is from a newer Dragonet: restore it, or grade into a new folder`,
      );
    }
  }
}

function storePath(name: string): string {
  return `results/store/${name}.json`;
}

function digest(text: string, length: number): string {
  return createHash("sha256").update(text).digest("hex").slice(0, length);
}
