import { join } from "node:path";
import { VERDICTS } from "@dragonet/harness/lab";
import {
  type CaseResult,
  createHost,
  readSources,
  runSuite,
  type Sources,
  type Suite,
  withImportedLabs,
} from "@dragonet/harness/run";
import { excerpt } from "@dragonet/language";
import picomatch from "picomatch";
import type { Kit } from "../kit.ts";
import { paint, print, printable } from "../terminal.ts";
import { selectLabs, UsageError } from "../usage.ts";

export async function testCommand(
  lab: string | undefined,
  options: { case?: string },
  kit: Kit,
): Promise<number> {
  const ids = selectLabs(await kit.labIds(), lab);
  const root = await kit.root();
  const host = await createHost(root);
  const results: CaseResult[] = [];
  let hidden = 0;
  for (const id of ids) {
    const { suite, hiddenCases } = await kit.publicSuite(id, host);
    const cases = suite.cases.filter((item) => matches(item.id, options.case));
    if (cases.length === 0) continue;
    const read = (name: string): Sources => readSources(join(root, "labs", name, "src"));
    const own = await runSuite(
      { ...suite, cases },
      withImportedLabs(read(id), suite.lab, read),
      host,
    );
    printProgress(suite, own);
    results.push(...own);
    hidden += hiddenCases;
  }
  if (results.length === 0) throw new UsageError(`no case matches "${options.case}"`);
  const failures = results.filter(({ verdict }) => verdict !== "passed");
  if (failures[0]) printFailure(failures[0]);
  const passed = `${results.length - failures.length} of ${results.length} public cases pass.`;
  print(`${passed} Marks come from ${hidden} hidden cases, which were not run.`);
  return failures.length === 0 ? 0 : 1;
}

/** A pattern may name a whole `part/topic/name`, or any run of its pieces. */
function matches(id: string, glob: string | undefined): boolean {
  return !glob || picomatch.isMatch(id, [`**/${glob}`, `**/${glob}/**`]);
}

function printProgress({ id, lab }: Suite, results: CaseResult[]): void {
  print(paint("bold", `${id}: ${lab.title}`));
  const width = Math.max(...lab.parts.map((part) => part.id.length));
  for (const part of lab.parts) {
    const own = results.filter((result) => result.case.part === part.id);
    if (own.length === 0) continue;
    const passed = own.filter(({ verdict }) => verdict === "passed").length;
    const mark = passed === own.length ? paint("green", "pass") : paint("red", "FAIL");
    const count = `${passed}/${own.length}`.padStart(7);
    print(`  ${mark} ${part.id.padEnd(width)} ${count}  ${paint("dim", part.title)}`);
  }
  print();
}

function printFailure({ case: item, verdict, message, span, logs }: CaseResult): void {
  const block = (text: string): void => print(printable(text.trimEnd()).replace(/^/gm, "  "));
  print(`${paint("bold", `First failure: ${item.id}`)} (${paint("red", VERDICTS[verdict])})`);
  block(message);
  if (verdict !== "did-not-build")
    block(span ? `${item.path}:${span.line}:${span.column}` : item.path);
  if (span) block(excerpt(item.source, span.line, span.column, span.end - span.start));
  if (logs) block(`Your logs:\n${logs}`);
  print();
}
