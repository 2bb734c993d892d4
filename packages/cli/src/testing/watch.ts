// `test --watch`. A student who saves wants to know about the failure that they are working on, so
// its part runs first and its verdict is printed at once. The other parts follow, unless another
// save comes first.

import { join, relative, sep } from "node:path";
import { isatty } from "node:tty";
import { explainError } from "@dragonet/harness/files";
import { isClutter, type Suite } from "@dragonet/harness/run";
import { watch as watchFiles } from "chokidar";
import { paint, print, printable, STDOUT, writeAll } from "../terminal.ts";
import { hasFailed, type Workspace } from "../workspace.ts";
import type { Outcome } from "./failure.ts";
import { runOwnCases } from "./own-cases.ts";
import { firstFailure, labHeading, printFailure, progressLines, summary } from "./report.ts";

/** Chokidar drops a file's changes for 50 ms after one, so the files are read only after that. */
const SETTLE_MILLISECONDS = 60;
const CLEAR_SCREEN = "\x1b[H\x1b[2J";

/** Resolves once it is watching. The watcher keeps the process alive. */
export async function watch(workspace: Workspace, ids: string[], glob?: string): Promise<number> {
  const loop = new Loop(workspace, glob);
  const [first = ""] = ids;
  const imports = ids.length === 1 ? ((await workspace.suite(first)).suite.lab.imports ?? []) : [];
  const labs = [...ids, ...imports];
  const folders = labs.flatMap((id) =>
    ["src", "cases"].map((name) => join(workspace.folderOf(id), name)),
  );
  /** The lab that a path is in, and then the names below its folder. */
  const piecesOf = (path: string): string[] =>
    labs
      .map((id) => [id, ...relative(workspace.folderOf(id), path).split(sep)])
      .find(([, top]) => top !== "..") ?? [];
  const watcher = watchFiles(folders, {
    ignoreInitial: true,
    ignored: (path) => piecesOf(path).some(isClutter) || path.endsWith("~"),
  });
  let timer: NodeJS.Timeout | undefined;
  watcher.on("all", (_, path) => {
    const [lab = first, folder] = piecesOf(path);
    if (folder === "cases") workspace.forget(lab);
    clearTimeout(timer);
    timer = setTimeout(() => loop.start(ids.includes(lab) ? lab : first), SETTLE_MILLISECONDS);
  });
  await new Promise<void>((resolve, reject) => watcher.on("ready", resolve).on("error", reject));
  if (ids.length === 1) loop.start(first);
  else print("Save a file, and its lab is tested. Ctrl-C stops.");
  return 0;
}

class Loop {
  /** Counts saves. A run gives up when it is no longer the latest. */
  private latest = 0;
  /** By lab, the part that held the first failure last time. */
  private readonly focus = new Map<string, string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly glob: string | undefined,
  ) {}

  start(lab: string): void {
    const turn = ++this.latest;
    const isStale = (): boolean => turn !== this.latest;
    writeAll(STDOUT, isatty(STDOUT) ? CLEAR_SCREEN : "\n");
    void this.run(lab, isStale)
      // A file may be half saved, or too large. The next save may mend that.
      .catch((error) => isStale() || print(printable(`error: ${explainError(error) ?? error}`)))
      .then(() => isStale() || print(paint("dim", "Watching for changes. Ctrl-C stops.")));
  }

  private async run(lab: string, isStale: () => boolean): Promise<void> {
    const { workspace } = this;
    const { suite, hiddenCases } = await workspace.suite(lab);
    print(labHeading(suite));
    const outcomes: Outcome[] = [];
    let shown = false;
    const show = (failure: Outcome): void => {
      shown = true;
      this.focus.set(lab, failure.case.part);
      print();
      printFailure(workspace.rootOf(lab), lab, failure);
    };
    let part: Outcome[] = [];
    const endPart = (): void => {
      for (const line of progressLines(suite, part)) print(line);
      part = [];
    };
    for await (const outcome of this.outcomesOf(withPartFirst(suite, this.focus.get(lab)))) {
      if (isStale()) return;
      if (outcome.case.part !== part[0]?.case.part) endPart();
      outcomes.push(outcome);
      part.push(outcome);
      if (!shown && hasFailed(outcome) && !outcome.case.extra) show(outcome);
    }
    if (isStale()) return;
    endPart();
    const extraCredit = shown ? undefined : firstFailure(outcomes);
    if (extraCredit) show(extraCredit);
    else print();
    print(summary(outcomes, hiddenCases));
  }

  private async *outcomesOf(suite: Suite): AsyncGenerator<Outcome, void> {
    yield* this.workspace.run(suite, this.glob);
    yield* await runOwnCases(this.workspace, suite, this.glob);
  }
}

/** Each part has a context of its own, so their order changes no verdict. */
function withPartFirst(suite: Suite, first: string | undefined): Suite {
  const parts = suite.lab.parts.toSorted((a, b) => Number(b.id === first) - Number(a.id === first));
  return { ...suite, lab: { ...suite.lab, parts } };
}
