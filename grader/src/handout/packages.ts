// Dragonet's packages go into a kit as source, and npm links them as workspaces. Their dependencies
// are pinned to the versions that the grader has, since those can change a verdict.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { required } from "@dragonet/language";
import { z } from "zod";
import { ROOT } from "../course/root.ts";
import { filesUnder } from "./files.ts";

const manifestSchema = z.looseObject({
  version: z.string(),
  dependencies: z.record(z.string(), z.string()).default({}),
  devDependencies: z.record(z.string(), z.string()).default({}),
});

export function packageFiles(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>();
  for (const name of readdirSync(join(ROOT, "packages"))) {
    const folder = `packages/${name}`;
    if (!existsSync(join(ROOT, folder, "package.json"))) continue;
    for (const [path, content] of filesUnder(join(ROOT, folder), ["test", "dist"])) {
      files.set(`${folder}/${path}`, content);
    }
    files.set(`${folder}/package.json`, pinnedManifest(folder));
  }
  files.set("labs/package.json", pinnedManifest("labs"));
  files.set("kit/LICENSE", readFileSync(join(ROOT, "LICENSE")));
  files.set("tsconfig.base.json", readFileSync(join(ROOT, "tsconfig.base.json")));
  return files;
}

function readManifest(path: string): z.infer<typeof manifestSchema> {
  return manifestSchema.parse(JSON.parse(readFileSync(path, "utf8")));
}

function pinnedManifest(workspace: string): string {
  const manifest = readManifest(join(ROOT, workspace, "package.json"));
  const dependencies = pinned(Object.keys(manifest.dependencies));
  return asJson({ ...manifest, scripts: undefined, devDependencies: undefined, dependencies });
}

/** The root's package.json gives each dependency's exact version. */
export function pinned(names: string[]): Record<string, string> {
  const { dependencies, devDependencies } = readManifest(join(ROOT, "package.json"));
  const versions = { ...dependencies, ...devDependencies };
  const versionOf = (name: string): string =>
    name.startsWith("@dragonet/") ? "*" : required(versions[name], `version of ${name}`);
  return Object.fromEntries(names.map((name) => [name, versionOf(name)]));
}

export function asJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}
