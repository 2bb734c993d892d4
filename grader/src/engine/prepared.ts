// Suites, prepared once and then read from the cache until something that they came from changes.

import { join } from "node:path";
import type { Catalogue } from "@dragonet/harness/diagnosis";
import type { Lab, Staff } from "@dragonet/harness/lab";
import { caseSchema, type Host, type Suite } from "@dragonet/harness/run";
import { encode } from "@dragonet/harness/wire";
import { z } from "zod";
import { checkCaseFolders, findCases } from "../course/cases.ts";
import type { Course } from "../course/course.ts";
import { drawSeed } from "../course/draw.ts";
import {
  compile,
  defaultExport,
  evaluate,
  foldersOf,
  type LabFolders,
  loadLab,
  rootsOf,
} from "../course/labs.ts";
import {
  BUDGET,
  driverOf,
  prepareSuite,
  referenceSources,
  suiteOf,
  withReferenceImports,
} from "../course/suites.ts";
import { fingerprint, fingerprintSources } from "../fingerprint.ts";
import type { Cache } from "./cache.ts";
import { openCatalogue } from "./catalogue.ts";
import { kitVersion } from "./kit-version.ts";

export interface PreparedSuite {
  suite: Suite;
  folders: LabFolders;
  /** What a search for counterexamples needs of the course. */
  course: Pick<Course, "folder" | "extensions">;
  /** Where its cases are in the cache. The name changes with anything that they are made from. */
  path: string;
  /** Fingerprints of everything but the submission that a verdict depends on. */
  versions: { cases: string; judge: string; kit: string };
  catalogue: Catalogue;
}

export const storedCases = z.object({ fingerprint: z.string(), cases: z.array(caseSchema) });

export function compileLab({ publicFolder }: LabFolders): Promise<string> {
  return compile(defaultExport(join(publicFolder, "lab.ts")));
}

export async function cachedSuite(
  course: Course,
  id: string,
  scope: "public" | "all",
  host: Host,
  cache: Cache,
): Promise<PreparedSuite> {
  const folders = foldersOf(course, id);
  const driver = driverOf(folders);
  const [labCode, staffCode, driverCode] = await Promise.all([
    compileLab(folders),
    compile(defaultExport(join(folders.staffFolder, "staff.ts"))),
    driver && compile(`require(${JSON.stringify(driver)})`),
  ]);
  const lab = evaluate<Lab>(labCode);
  const judge = fingerprint(labCode, driverCode);
  const kit = kitVersion();
  const reference = withReferenceImports(course, lab, referenceSources(folders));
  const inputs = inputsOf(course, id, lab, scope);
  const name = `${fingerprint(judge, kit, staffCode, fingerprintSources(reference), inputs)}.json`;
  const path = `suites/${id}/${scope}/${name}`;
  let stored = cache.read(path, storedCases);
  if (!stored) {
    stored = await prepare(course, id, scope, host);
    cache.write(path, stored);
    cache.keepOnly(`suites/${id}/${scope}`, name);
  }
  const suite = suiteOf(course, folders, lab, stored.cases);
  const { folder, extensions } = course;
  const versions = { cases: stored.fingerprint, judge, kit };
  // A course's own staff.ts has not been type-checked, and grading can do without its mistakes.
  const loadMistakes = (): Staff["mistakes"] => evaluate<Partial<Staff>>(staffCode).mistakes ?? [];
  const catalogue = openCatalogue({ suite, path, reference, loadMistakes }, host, cache);
  return { suite, folders, course: { folder, extensions }, path, versions, catalogue };
}

function inputsOf(course: Course, id: string, lab: Lab, scope: "public" | "all"): unknown {
  const files = (scope === "all" ? [false, true] : [false]).map((hidden) => {
    checkCaseFolders(rootsOf(course), id, lab, hidden);
    return lab.parts.map((part) => findCases(rootsOf(course), id, part, hidden));
  });
  const seed = scope === "all" ? drawSeed(course) : null;
  return [files, course.extensions, BUDGET, seed];
}

async function prepare(
  course: Course,
  id: string,
  scope: "public" | "all",
  host: Host,
): Promise<z.infer<typeof storedCases>> {
  const { cases } = await prepareSuite(course, await loadLab(course, id), host, scope);
  // Rewording a case's comments changes no verdict, unless it moves the code.
  const essentials = cases.map(({ id, hidden, args, expected, budget }) =>
    fingerprint(id, hidden, args, encode(expected), budget),
  );
  return { fingerprint: fingerprint(essentials), cases };
}
