// The hidden cases that a course draws from its secret. The repository's own are public, and these
// are what a submission that has memorised them cannot pass.

import { InputError, messageOf } from "@dragonet/harness/files";
import type { Generator, Part, Staff } from "@dragonet/harness/lab";
import { seededRandom } from "@dragonet/harness/random";
import type { Case } from "@dragonet/harness/run";
import type { FoundCase } from "./cases.ts";
import { allows, type Course } from "./course.ts";
import type { CourseLab } from "./labs.ts";
import { prepareCase } from "./prepare-case.ts";

/** A generator may decline, or repeat itself, this many times over for one case. */
const TRIES = 50;

/** Those of a part that need no extension which the course has off. */
export function generatorsOf(
  course: Pick<Course, "extensions">,
  staff: Staff,
  part: Pick<Part, "id">,
): Generator[] {
  return (staff.generators ?? []).filter(
    ({ topic, extensions = [] }) => topic.startsWith(`${part.id}/`) && allows(course, extensions),
  );
}

/** What decides a course's drawn cases. Null if it draws none. */
export function drawSeed({ secret, drawnShare }: Course): string | null {
  return drawnShare === 0 ? null : `drawn\0${secret ?? ""}`;
}

/** None has the input of another, or of one of `written`. */
export function drawCases(course: Course, lab: CourseLab, part: Part, written: Case[]): Case[] {
  const seed = drawSeed(course);
  if (seed === null) return [];
  const taken = new Set(written.map(({ args }) => args));
  const counts = new Map<string, number>();
  return generatorsOf(course, lab.staff, part).flatMap((generator) =>
    Array.from({ length: generator.count }, () => {
      // Each case has its own seed, so that switching an extension on changes no other case.
      const family = [`${generator.topic}/drawn`, ...(generator.extensions ?? [])].join("-");
      counts.set(family, (counts.get(family) ?? 0) + 1);
      const id = `${family}-${counts.get(family)}`;
      const item = drawCase(course, lab, generator, id, seed, taken);
      taken.add(item.args);
      return item;
    }),
  );
}

function drawCase(
  course: Course,
  lab: CourseLab,
  generator: Generator,
  id: string,
  seed: string,
  taken: Set<string>,
): Case {
  let cause = "it declines, or repeats a case";
  for (let attempt = 0; attempt < TRIES; attempt++) {
    try {
      const text = generator.generate(seededRandom([seed, lab.id, id, attempt].join("\0")));
      if (text === null) continue;
      const item = prepareCase(course, lab, generatedCase(lab.id, generator, id, text), true);
      if (!taken.has(item.args)) return { ...item, drawn: true };
    } catch (error) {
      // A rare slip of a generator must not stop a course from grading. `verify` reports it.
      cause = messageOf(error);
    }
  }
  throw new InputError(`${lab.id}: the generator of ${generator.topic} gives no case: ${cause}`);
}

/** `id` is `part/topic/name`. */
export function generatedCase(
  lab: string,
  { topic, ending, extensions = [] }: Generator,
  id: string,
  text: string,
): FoundCase {
  const file = { path: `generated/${lab}/${id}${ending}`, text };
  return { id, topic: topic.slice(topic.indexOf("/") + 1), extensions, file };
}
