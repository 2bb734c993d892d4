// A lab's public suite for `test` and `handout`, which have no output folder to cache it in.

import { join } from "node:path";
import type { PublicSuite } from "@dragonet/cli";
import type { Host } from "@dragonet/harness/run";
import type { Course } from "../course/course.ts";
import { ROOT } from "../course/root.ts";
import { casesSet } from "../course/suites.ts";
import { Cache } from "./cache.ts";
import { fingerprint } from "./fingerprint.ts";
import { cachedSuite } from "./prepared.ts";

/** A cache in the installation. Each `owner` has its own. */
export function localCache(owner: unknown): Cache {
  return new Cache(join(ROOT, "node_modules/.cache/dragonet", fingerprint(owner).slice(0, 8)));
}

export async function publicSuite(course: Course, id: string, host: Host): Promise<PublicSuite> {
  // Courses with different extensions would otherwise keep evicting each other's suites.
  const cache = localCache(course.extensions);
  const { suite } = await cachedSuite(course, id, "public", host, cache);
  const hidden = suite.lab.parts.flatMap((part) => casesSet(course, id, part, true));
  return { suite, hiddenCases: hidden.length };
}
