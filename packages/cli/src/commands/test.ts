import type { Kit } from "../kit.ts";
import { print } from "../terminal.ts";
import type { Outcome } from "../testing/failure.ts";
import { runOwnCases } from "../testing/own-cases.ts";
import { OWN_PART } from "../testing/own-files.ts";
import {
  firstFailure,
  isUnstarted,
  labHeading,
  printFailure,
  progressLines,
  summary,
} from "../testing/report.ts";
import { selectLabs, UsageError } from "../usage.ts";
import { hasFailed, openWorkspace } from "../workspace.ts";

interface TestOptions {
  case?: string;
  watch?: boolean;
}

export async function testCommand(
  lab: string | undefined,
  options: TestOptions,
  kit: Kit,
): Promise<number> {
  const ids = selectLabs(await kit.labIds(), lab);
  const workspace = await openWorkspace(kit);
  if (options.watch)
    return (await import("../testing/watch.ts")).watch(workspace, ids, options.case);
  const labs: { id: string; outcomes: Outcome[]; hiddenCases: number }[] = [];
  for (const id of ids) {
    const { suite, hiddenCases } = await workspace.suite(id);
    const outcomes: Outcome[] = [];
    for await (const result of workspace.run(suite, options.case)) outcomes.push(result);
    for (const own of await runOwnCases(workspace, suite, options.case)) outcomes.push(own);
    if (outcomes.length === 0) continue;
    labs.push({ id, outcomes, hiddenCases });
    if (ids.length > 1 && isUnstarted(outcomes)) print(`${labHeading(suite)}: not started`);
    else print([labHeading(suite), ...progressLines(suite, outcomes)].join("\n"));
  }
  if (labs.length === 0) {
    throw new UsageError(`no case matches "${options.case}", among those that can be judged`);
  }
  print();
  // The lab that is being worked on matters more than an earlier one that was skipped.
  const failing = labs.filter(({ outcomes }) => outcomes.some(hasFailed));
  const current = failing.find(({ outcomes }) => !isUnstarted(outcomes)) ?? failing[0];
  const failure = current && firstFailure(current.outcomes);
  if (failure) printFailure(workspace.rootOf(current.id), current.id, failure);
  const hidden = labs.reduce((sum, { hiddenCases }) => sum + hiddenCases, 0);
  print(
    summary(
      labs.flatMap(({ outcomes }) => outcomes),
      hidden,
    ),
  );
  if (failure && failure.verdict !== "did-not-build" && failure.case.part !== OWN_PART.id)
    print(`Stuck? Try "npx dragonet hint ${current.id}".`);
  return current ? 1 : 0;
}
