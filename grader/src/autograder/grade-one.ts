// One submission, through the same intake, engine and policy as `grade`, in a single process.

import { join } from "node:path";
import type { SubmissionRecord } from "@dragonet/harness/results";
import { type Host, LIMITS } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { ROOT } from "../course/root.ts";
import { Cache } from "../engine/cache.ts";
import { Engine } from "../engine/engine.ts";
import { type JobRunner, runJob } from "../engine/job.ts";
import { gradeAttempt } from "../grading/grade-attempt.ts";
import { openDownload } from "../grading/intake/download.ts";
import { readUpload } from "../grading/intake/read-upload.ts";
import type { Upload } from "../grading/intake/upload.ts";
import type { Attempt } from "../grading/ledger.ts";
import { gradedLabOf } from "../grading/ledger.ts";
import { Output } from "../grading/output.ts";
import { asReleased, Records } from "../grading/records.ts";
import { type Shipment, suiteFrom } from "./shipment.ts";

export interface Request extends Pick<Upload, "senders" | "submitted"> {
  /** The student's files. */
  folder: string;
  /** A private, empty folder. */
  scratch: string;
  isolation: Host["isolation"];
  notes: string[];
}

export async function gradeOne(shipment: Shipment, request: Request): Promise<SubmissionRecord> {
  const { course, known } = shipment;
  const { folder, scratch, senders, submitted } = request;
  const output = new Output(scratch);
  const engine = engineFor(shipment, request);
  const options = { labs: known, groups: [], out: scratch, student: "submission" };
  const { attempts: items } = required((await openDownload(folder, options)).uploads[0], "upload");
  const origin = { kind: "gradescope" as const, name: "submission" };
  const read = await readUpload(
    { senders, submitted, origin, attempts: items },
    {
      known,
      labs: engine.suites,
      run: 1,
      keep: (sources) => output.storeCode(sources),
    },
  );
  const attempts: Attempt[] = [];
  for (const attempt of read) {
    const notes = [...attempt.notes, ...request.notes];
    attempts.push(await gradeAttempt({ ...attempt, notes }, engine, output));
  }
  const labs = engine.suites.map((suite) => gradedLabOf(suite, ""));
  const records = new Records(course, { format: 1, runs: 1, labs, attempts }, output);
  const sender = records.people.recognised(required(senders[0], "sender"));
  return asReleased(records.of(sender), course);
}

function engineFor({ labs, sandbox }: Shipment, { isolation, scratch }: Request): Engine {
  const host = { ...sandbox, root: ROOT, isolation, cpuSeconds: LIMITS.cpuSeconds };
  const suites = new Map(
    labs.map((lab) => [
      lab.id,
      {
        suite: suiteFrom(lab, ROOT),
        versions: lab.versions,
        catalogue: async () => lab.signatures,
      },
    ]),
  );
  const runner: JobRunner = {
    run: ({ lab, sources }) => runJob(required(suites.get(lab), lab).suite, sources, host),
    close: async () => {},
  };
  return new Engine(host, suites, new Cache(join(scratch, "cache")), runner);
}
