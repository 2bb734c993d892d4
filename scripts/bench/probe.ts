import { join } from "node:path";
import { buildSync } from "esbuild";

/** Bundles one of this folder's scripts, as the built command is bundled, and gives its path. */
export function bundleProbe(name: string, folder: string, format: "cjs" | "esm" = "cjs"): string {
  const outfile = join(folder, `${name}.${format === "cjs" ? "cjs" : "mjs"}`);
  const entryPoints = [join(import.meta.dirname, `${name}.ts`)];
  buildSync({ entryPoints, outfile, format, bundle: true, platform: "node" });
  return outfile;
}
