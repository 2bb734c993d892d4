import { paint, print, selectLabs, UsageError } from "@dragonet/cli";
import { createHost } from "@dragonet/harness/run";
import { listLabs, loadLabs } from "../course/labs.ts";
import { loadCourse } from "../course/load-course.ts";
import { ROOT } from "../course/root.ts";
import { writeSkeleton } from "../course/write-skeleton.ts";
import type { MutationOptions } from "../quality/mutation/main.ts";
import { GROUPS, verifyLab } from "../quality/verify.ts";

interface VerifyOptions extends MutationOptions {
  lab?: string;
  course?: string;
  only?: string;
  diagnosis?: number | true;
  samples: number;
  updateSkeletons?: boolean;
}

export async function verifyCommand(options: VerifyOptions): Promise<number> {
  if (!options.mutants && (options.file || options.survivors || options.plain)) {
    throw new UsageError("--file, --survivors and --plain go with --mutants");
  }
  const scope = { groups: selectGroups(options.only), samples: options.samples };
  const host = await createHost(ROOT);
  const course = await loadCourse(options.course);
  let failures = 0;
  for (const lab of await loadLabs(course, selectLabs(listLabs(course), options.lab))) {
    print(paint("bold", lab.id));
    if (options.updateSkeletons) writeSkeleton(lab);
    if (options.diagnosis) {
      const { measureDiagnosis } = await import("../quality/mutation/diagnosis.ts");
      await measureDiagnosis(course, lab, host, options.diagnosis);
    }
    if (options.mutants) {
      const { testMutants } = await import("../quality/mutation/main.ts");
      if (!(await testMutants(course, lab, host, options))) failures++;
    }
    if (options.diagnosis || options.mutants) continue;
    for await (const { claim, figure, problems } of verifyLab(course, lab, host, scope)) {
      const holds = problems.length === 0;
      const mark = holds ? paint("green", "ok  ") : paint("red", "FAIL");
      print(`  ${mark} ${claim}${figure ? paint("dim", ` (${figure})`) : ""}`);
      for (const problem of problems) print(problem.replace(/^/gm, "       "));
      if (!holds) failures++;
    }
  }
  print(failures === 0 ? "Every check holds." : `Checks that fail: ${failures}.`);
  return failures === 0 ? 0 : 1;
}

function selectGroups(only: string | undefined): string[] {
  const known = Object.keys(GROUPS);
  const names = only?.split(",").map((name) => name.trim()) ?? known;
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return known.filter((name) => names.includes(name));
  throw new UsageError(`there are no checks called "${unknown}": choose from ${known.join(", ")}`);
}
