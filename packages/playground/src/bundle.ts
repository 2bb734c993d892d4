// esbuild, set up for the browser.

import { resolve } from "node:path";
import { InputError, messageOf } from "@dragonet/harness/files";
import { resolveFrom } from "@dragonet/harness/resolution";
import { type BuildOptions, type BuildResult, build, type Plugin } from "esbuild";

/** Imports in `contents` are resolved from `root`. There is never a source map. */
export async function bundleForBrowser(
  root: string,
  contents: string,
  { loader = "ts", ...options }: { loader?: "ts" | "css"; minify?: boolean; plugins?: Plugin[] },
): Promise<string> {
  const { outputFiles = [] } = await run(root, {
    stdin: { contents, loader, resolveDir: resolve(root) },
    ...options,
  });
  return outputFiles.map((file) => file.text).join("");
}

/** The full path of every file that a module imports, at any remove, and its own. */
export async function sourcesOf(root: string, entry: string): Promise<string[]> {
  const { metafile } = await run(root, {
    entryPoints: [entry],
    packages: "external",
    metafile: true,
  });
  return Object.keys(metafile?.inputs ?? {}).map((path) => resolve(root, path));
}

async function run(root: string, options: BuildOptions): Promise<BuildResult> {
  try {
    return await build({
      ...resolveFrom(root),
      bundle: true,
      write: false,
      logLevel: "silent",
      charset: "utf8",
      ...options,
    });
  } catch (error) {
    throw new InputError(`the code for the browser does not build: ${messageOf(error)}`);
  }
}
