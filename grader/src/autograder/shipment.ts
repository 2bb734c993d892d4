// What an autograder carries of its course, so that it need prepare nothing and has no reference.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import type { Signature } from "@dragonet/harness/diagnosis";
import type { Lab } from "@dragonet/harness/lab";
import type { Host, Suite } from "@dragonet/harness/run";
import type { Course } from "../course/course.ts";
import { evaluate } from "../course/labs.ts";
import type { PreparedSuite } from "../engine/prepared.ts";

export interface Shipment {
  format: 1;
  course: Course;
  /** Every lab that exists, so that one lab's code is never taken for another's. */
  known: string[];
  sandbox: Pick<Host, "childCode" | "guestCode">;
  labs: ShippedLab[];
  /** What to scale the mark to. Gradescope's own total will not do, as it includes manual grading. */
  points: number | undefined;
}

export interface ShippedLab extends Pick<Suite, "id" | "cases" | "extraPoints" | "drawnShare"> {
  /** Its lab.ts, compiled. */
  code: string;
  /** From the autograder's folder. */
  driver: string | null;
  versions: PreparedSuite["versions"];
  signatures: Signature[];
}

/** With the rest of what students must not see. */
export const SHIPMENT_FILE = "solutions/suites.bin";

/** V8's own form keeps dates and negative zero. The Node that reads it is the one that wrote it. */
export function encodeShipment(shipment: Shipment): Buffer {
  return serialize(shipment);
}

export function readShipment(root: string): Shipment {
  return deserialize(readFileSync(join(root, SHIPMENT_FILE)));
}

export function suiteFrom(
  { id, cases, extraPoints, drawnShare, code, driver }: ShippedLab,
  root: string,
): Suite {
  return {
    id,
    cases,
    extraPoints,
    drawnShare,
    lab: evaluate<Lab>(code),
    driver: driver && join(root, driver),
  };
}
