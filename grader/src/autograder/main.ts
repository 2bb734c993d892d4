// The program inside an autograder zip: main.mjs SUBMISSION RESULTS SCRATCH [GRADESCOPE-METADATA].
// `grade.sh` has already written results that report a failure, and they stand if this throws.

import { dirname, join } from "node:path";
import { print, printable } from "@dragonet/cli";
import writeFileAtomic from "write-file-atomic";
import { ROOT } from "../course/root.ts";
import { gradescopeResults, prairieLearnResults } from "../grading/exports/services.ts";
import { NO_TIME } from "../grading/intake/upload.ts";
import { confine } from "./confine.ts";
import { gradeOne } from "./grade-one.ts";
import { caveats, courseOnGradescope, readMetadata } from "./gradescope.ts";
import { readShipment, SHIPMENT_FILE } from "./shipment.ts";

const [folder = "", results = "", scratch = "", metadataFile] = process.argv.slice(2);
const shipment = readShipment(ROOT);
const metadata = metadataFile === undefined ? null : readMetadata(metadataFile);
const isolation = confine([join(ROOT, SHIPMENT_FILE), scratch, dirname(results)]);
print(`Isolation: ${isolation.kind === "bubblewrap" ? "bubblewrap" : "the user nobody"}`);

const course = metadata ? courseOnGradescope(shipment.course, metadata) : shipment.course;
const record = await gradeOne(
  { ...shipment, course },
  {
    folder,
    scratch,
    isolation,
    senders: metadata?.senders ?? [{ id: "submission", aliases: [] }],
    submitted: metadata?.submitted ?? NO_TIME,
    notes: metadata ? caveats(course, metadata) : [],
  },
);
const cases = shipment.labs.flatMap((lab) => lab.cases);
const sources = Object.fromEntries(cases.map(({ path, source }) => [path, source]));
writeFileAtomic.sync(
  results,
  metadata
    ? gradescopeResults(record, sources, shipment.points)
    : prairieLearnResults(record, sources),
);

// Both services show this log to staff only.
print(printable([record.status, record.problem].filter(Boolean).join(": ")));
