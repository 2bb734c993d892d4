// Writes the upload. The labs are read as the grader reads them, and tested from what the archive
// holds, so a file that is left out is missed here and not after the deadline.

import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { extname, join, relative, sep } from "node:path";
import { decodeText, InputError } from "@dragonet/harness/files";
import { isClutter, type Sources } from "@dragonet/harness/run";
import { unzipSync, zipSync } from "fflate";
import type { Kit } from "../kit.ts";
import { paint, print, printable, printWarning } from "../terminal.ts";
import { describeFailure, indent, type Outcome } from "../testing/failure.ts";
import { isUnstarted } from "../testing/report.ts";
import { selectLabs, UsageError } from "../usage.ts";
import { hasFailed, openWorkspace, type Workspace } from "../workspace.ts";

export async function packCommand(
  list: string | undefined,
  options: { output: string },
  kit: Kit,
): Promise<number> {
  if (extname(options.output).toLowerCase() !== ".zip") {
    throw new UsageError(`-o ${options.output}: the name must end in .zip`);
  }
  const ids = selectLabs(await kit.labIds(), list);
  const workspace = await openWorkspace(kit);
  const imported = await Promise.all(
    ids.map(async (id) => (await workspace.suite(id)).suite.lab.imports ?? []),
  );
  const packed = [...new Set([...ids, ...imported.flat()])].sort();
  const files = packed.flatMap((id) => filesOf(workspace, id));
  if (files.length === 0) throw new InputError("there is nothing in labs/NN-name/src to hand in");
  const archive = zipSync(Object.fromEntries(files));
  writeFileSync(options.output, archive);

  const unpacked = Object.entries(unzipSync(archive));
  let sound = true;
  for (const id of packed) sound = (await checkLab(workspace, id, unpacked)) && sound;
  const size = `${files.length} files, ${Math.ceil(archive.length / 1024)} KB`;
  const advice = sound ? "The grader will accept it." : "A lab that does not build earns nothing.";
  print(`\nWrote ${options.output} (${size}). ${advice}`);
  return sound ? 0 : 1;
}

function prefixOf(id: string): string {
  return `labs/${id}/src/`;
}

function filesOf(workspace: Workspace, id: string): [string, Uint8Array][] {
  const sources = workspace.sources(id);
  const folder = join(workspace.root, prefixOf(id));
  const entries = existsSync(folder)
    ? readdirSync(folder, { recursive: true, withFileTypes: true })
    : [];
  for (const entry of entries.filter((entry) => !entry.isDirectory())) {
    const names = relative(folder, join(entry.parentPath, entry.name)).split(sep);
    if (sources.has(names.join("/")) || names.some(isClutter)) continue;
    const reason = entry.isFile() ? "reads only code and JSON" : "follows no link";
    printWarning(`${prefixOf(id)}${names.join("/")} is left out: the grader ${reason}`);
  }
  return [...sources].map(([path, text]) => [prefixOf(id) + path, Buffer.from(text)]);
}

/** Whether it builds. A lab that was left out altogether is no fault. */
async function checkLab(
  workspace: Workspace,
  id: string,
  unpacked: [string, Uint8Array][],
): Promise<boolean> {
  const read = (lab: string): Sources =>
    new Map(
      unpacked
        .filter(([path]) => path.startsWith(prefixOf(lab)))
        .map(([path, bytes]) => [path.slice(prefixOf(lab).length), decodeText(Buffer.from(bytes))]),
    );
  const report = (text: string): void => print(`${printable(id).padEnd(24)} ${text}`);
  if (read(id).size === 0) {
    report("not handed in");
    return true;
  }
  const outcomes: Outcome[] = [];
  const { suite } = await workspace.suite(id);
  for await (const result of workspace.run(suite, undefined, read)) outcomes.push(result);
  const broken = outcomes.find(({ verdict }) => verdict === "did-not-build");
  const passed = outcomes.length - outcomes.filter(hasFailed).length;
  if (broken) {
    report(
      `${paint("red", "did not build")}\n${indent(describeFailure(workspace.root, id, broken))}`,
    );
  } else {
    report(
      isUnstarted(outcomes) ? "not started" : `${passed} of ${outcomes.length} public cases pass`,
    );
  }
  return !broken;
}
