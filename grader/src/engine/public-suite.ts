// A lab's public suite for `test` and `handout`, which have no output folder to cache it in.

import { accessSync, constants } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import type { PublicSuite } from "@dragonet/cli";
import type { Host } from "@dragonet/harness/run";
import type { Course } from "../course/course.ts";
import { ROOT } from "../course/root.ts";
import { casesSet } from "../course/suites.ts";
import { fingerprint } from "../fingerprint.ts";
import { Cache } from "./cache.ts";
import { cachedSuite } from "./prepared.ts";

/** A cache in the installation, or the user's if that is read-only. Each `owner` has its own. */
export function localCache(owner: unknown): Cache {
  const home = isWritable(ROOT) ? join(ROOT, "node_modules") : homedir();
  return new Cache(join(home, ".cache/dragonet", fingerprint(owner).slice(0, 8)));
}

function isWritable(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

export async function publicSuite(course: Course, id: string, host: Host): Promise<PublicSuite> {
  // Courses with different extensions would otherwise keep evicting each other's suites.
  const cache = localCache(course.extensions);
  const { suite, catalogue } = await cachedSuite(course, id, "public", host, cache);
  const hidden = suite.lab.parts.flatMap((part) => casesSet(course, id, part, true));
  return { suite, hiddenCases: hidden.length, catalogue };
}
