// How esbuild finds Dragonet's packages. Labs, kits and pages are all compiled from source when they
// are needed, and once Dragonet is installed npm no longer links its workspaces by name.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix, resolve } from "node:path";
import type { BuildOptions } from "esbuild";
import { z } from "zod";

const manifestSchema = z.object({ name: z.string(), exports: z.record(z.string(), z.string()) });

/** What CommonJS dependencies expect to find, in a bundle that is an ES module. */
export const COMMON_JS = {
  define: { __filename: "import.meta.filename" },
  banner: {
    js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);',
  },
} satisfies BuildOptions;

/** `root` holds `packages/`. It is Dragonet's folder, a kit or an autograder. */
export function resolveFrom(root: string): BuildOptions {
  const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}`);
  const folders = [...packages, "labs", "solutions", "site"].map((path) => resolve(root, path));
  return {
    absWorkingDir: resolve(root),
    alias: Object.fromEntries(folders.flatMap(exportsOf)),
    // A course's own lab lies elsewhere, and may use what Dragonet depends on.
    nodePaths: createRequire(resolve(root, "package.json")).resolve.paths("zod") ?? [],
    // esbuild reads no tsconfig.json that is under node_modules.
    jsx: "automatic",
    jsxImportSource: "preact",
  };
}

/** A pattern such as `./*` becomes its folder. */
function exportsOf(folder: string): [name: string, path: string][] {
  const path = join(folder, "package.json");
  if (!existsSync(path)) return [];
  const { name, exports } = manifestSchema.parse(JSON.parse(readFileSync(path, "utf8")));
  const unstarred = (text: string): string => text.replace(/\/\*.*/, "");
  return Object.entries(exports).map(([subpath, target]) => [
    posix.join(name, unstarred(subpath)),
    join(folder, unstarred(target)),
  ]);
}
