// A synthetic class. Each submission is the references, with the faults that its name describes.

import { rmSync } from "node:fs";
import { join } from "node:path";
import type { Sources } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import { type CourseLab, loadLabs } from "../grader/src/course/labs.ts";
import { builtInCourse } from "../grader/src/course/load-course.ts";
import { withMistake } from "../grader/src/course/mistakes.ts";
import { makeSkeleton, withoutMarkers } from "../grader/src/course/skeleton.ts";
import { referenceSources } from "../grader/src/course/suites.ts";
import { writeSources } from "../grader/src/course/write-sources.ts";

/** From a lab's reference to what the student handed in. */
type Fault = (reference: Sources, lab: CourseLab) => Sources;

const course = builtInCourse();
const CORE_LABS = course.labs.map(({ id }) => id);

function mistake(id: string): Fault {
  return (reference, { staff }) =>
    withMistake(
      reference,
      required(
        staff.mistakes.find((known) => known.id === id),
        `mistake ${id}`,
      ),
    );
}

function edit(file: string, find: string, replace: string): Fault {
  return (reference) => withMistake(reference, { id: "sample", edits: [{ file, find, replace }] });
}

function leaveUnwritten(...files: string[]): Fault {
  return (reference) => {
    const untouched = [...makeSkeleton(reference)].filter(([path]) => files.includes(path));
    return new Map([...reference, ...untouched]);
  };
}

function everywhere(fault: Fault): Record<string, Fault> {
  return Object.fromEntries(CORE_LABS.map((id) => [id, fault]));
}

const FAULTS: Record<string, Record<string, Fault>> = {
  "sample-perfect": {},
  "sample-skeleton": everywhere(makeSkeleton),
  "sample-half-done": {
    "06-ir": leaveUnwritten("conditions.ts", "statements.ts"),
    "07-mips": makeSkeleton,
  },
  "sample-associativity": { "02-parser": mistake("right-associative") },
  "sample-clobbered-register": { "07-mips": mistake("clobbered-register") },
  "sample-endless-loop": {
    "06-ir": edit("statements.ts", "// #region task lowerDo", "while (true) {}"),
  },
  "sample-syntax-error": {
    "03-symbols": (reference) =>
      new Map([...reference, ["index.ts", `${reference.get("index.ts")}}\n`]]),
  },
  "sample-crash": {
    "06-ir": edit("places.ts", "// #region task memberPlace", "[][0].offset;"),
  },
  "sample-scanner-slips": { "01-lexer": mistake("never-retracts") },
  "sample-several-slips": {
    "01-lexer": mistake("octal-read-as-decimal"),
    "03-symbols": mistake("loop-flag"),
    "06-ir": mistake("pointer-not-scaled"),
    "07-mips": mistake("swapped-hi-and-lo"),
  },
};

export async function writeSampleClass(folder: string): Promise<void> {
  rmSync(folder, { recursive: true, force: true });
  for (const lab of await loadLabs(course, CORE_LABS)) {
    const reference = referenceSources(lab);
    for (const [id, faults] of Object.entries(FAULTS)) {
      const sources = faults[lab.id]?.(reference, lab) ?? reference;
      writeSources(join(folder, id, "labs", lab.id, "src"), withoutMarkers(sources));
    }
  }
}
