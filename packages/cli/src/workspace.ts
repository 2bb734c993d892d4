// The student's labs on the disk, and the means to run them.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import {
  type CaseResult,
  createHost,
  type Host,
  readSources,
  type Sources,
  type Suite,
  streamSuite,
  withImportedLabs,
} from "@dragonet/harness/run";
import picomatch from "picomatch";
import { findEdited, type Manifest, readManifest } from "./kit/manifest.ts";
import type { Kit, PublicSuite } from "./kit.ts";
import { printWarning } from "./terminal.ts";

/** What is bundled with a lab or runs it. The grader uses its own copy of each. */
const SHARED_WITH_GRADER = ["packages/language/", "packages/tac/", "packages/harness/"];

export async function openWorkspace(kit: Kit): Promise<Workspace> {
  const root = await kit.root();
  const manifest = readManifest(root);
  if (manifest) refuseEdits(root, manifest, SHARED_WITH_GRADER);
  return new Workspace(kit, await createHost(root), manifest, await kit.labFolders?.());
}

/** A verdict reached with other code than the grader's would be worth nothing. */
function refuseEdits(root: string, manifest: Manifest, prefixes: string[]): void {
  const edited = findEdited(root, manifest, prefixes);
  if (edited.length === 0) return;
  const files = edited.slice(0, 5).join(", ") + (edited.length > 5 ? " and more" : "");
  throw new InputError(
    `you have changed ${files}, but the grader uses its own copy. Undo that with "git restore", or copy it from a fresh kit.`,
  );
}

export class Workspace {
  private readonly suites = new Map<string, PublicSuite>();

  constructor(
    readonly kit: Kit,
    readonly host: Host,
    /** Null outside a student's kit. */
    readonly manifest: Manifest | null,
    readonly folderOf = (id: string): string => join(host.root, "labs", id),
  ) {}

  get root(): string {
    return this.host.root;
  }

  /** What a lab's paths start from: the root, or the course's folder for a lab of its own. */
  rootOf(id: string): string {
    return join(this.folderOf(id), "../..");
  }

  async suite(id: string): Promise<PublicSuite> {
    const known = this.suites.get(id) ?? (await this.kit.publicSuite(id, this.host));
    this.suites.set(id, known);
    return known;
  }

  /** For when its cases have changed. */
  forget(id: string): void {
    this.suites.delete(id);
  }

  /** A lab that is missing has no files, and does not build. */
  sources(id: string): Sources {
    const folder = join(this.folderOf(id), "src");
    return existsSync(folder) ? readSources(folder) : new Map();
  }

  /** Results in the suite's order. `read` gives a lab's sources, by default from the disk. */
  async *run(
    suite: Suite,
    glob?: string,
    read = (id: string): Sources => this.sources(id),
  ): AsyncGenerator<CaseResult, void> {
    if (this.manifest) {
      refuseEdits(this.root, this.manifest, [...SHARED_WITH_GRADER, `labs/${suite.id}/driver`]);
    }
    const matches = caseMatcher(glob);
    // A part's cases share their globals, so the earlier ones run too, as they do in the grader.
    const lastWanted = new Map<string, number>();
    for (const [index, { id, part }] of suite.cases.entries()) {
      if (matches(id)) lastWanted.set(part, index);
    }
    const cases = suite.cases.filter(({ part }, index) => index <= (lastWanted.get(part) ?? -1));
    if (cases.length === 0) return;
    const sources = withImportedLabs(read(suite.id), suite.lab, read);
    for await (const result of streamSuite({ ...suite, cases }, sources, this.host, printWarning)) {
      if (matches(result.case.id)) yield result;
    }
  }
}

/** A pattern may name a whole `part/topic/name`, or any run of its pieces. */
export function caseMatcher(glob: string | undefined): (id: string) => boolean {
  if (!glob) return () => true;
  const matches = picomatch([`**/${glob}`, `**/${glob}/**`]);
  return (id) => matches(id);
}

export function hasFailed({ verdict }: Pick<CaseResult, "verdict">): boolean {
  return verdict !== "passed";
}
