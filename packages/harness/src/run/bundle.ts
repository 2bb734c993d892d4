// Turns one lab's sources into one script.
//
// Left to itself, esbuild inlines any file that an import names, hidden answers included. Here
// every import in a submission goes through `resolveImport`, which knows only the submission's own
// files and the contracts. No package.json or tsconfig.json of the submission is read.

import { join, posix } from "node:path";
import { parse } from "acorn";
import { findNodeAfter } from "acorn-walk";
import * as esbuild from "esbuild";
import { messageOf } from "../files.ts";
import { resolveFrom } from "../resolution.ts";
import { addStepCounter } from "./instrument.ts";
import type { Sources } from "./sources.ts";
import { createLocator, type Locate } from "./trace.ts";

export type Build = { script: string; locate: Locate; notes: string[] } | { problem: string };

/** Not the interpreter or the emulator, with which a lab could run a program and not compile it. */
const CONTRACTS = new Map([
  ["@dragonet/language", "packages/language/src/index.ts"],
  ["@dragonet/tac", "packages/tac/src/index.ts"],
]);

const SUBMISSION = "submission";
const EXPORTS = "dragonetExports";

/** `root` is the folder that holds `packages/`. `driver` is the lab's `driver.ts`, if it has one. */
export async function bundle(
  sources: Sources,
  root: string,
  driver: string | null,
): Promise<Build> {
  if (!findFile(sources, "index")) return { problem: "there is no src/index.ts" };
  const entry = [
    `export * as lab from "${SUBMISSION}";`,
    driver ? `export { drivers } from ${JSON.stringify(driver)};` : "export const drivers = {};",
  ];
  const notes = new Set<string>();
  let code: string;
  let map: string;
  try {
    const { outputFiles } = await esbuild.build({
      stdin: { contents: entry.join("\n"), resolveDir: root },
      ...resolveFrom(root),
      bundle: true,
      write: false,
      outfile: "lab.js",
      sourcemap: "external",
      sourcesContent: false,
      format: "iife",
      globalName: EXPORTS,
      target: "es2023",
      tsconfigRaw: {},
      // A computed `require` would be expanded against the disk, as `import()` would.
      define: { require: "undefined", module: "undefined" },
      logLevel: "silent",
      plugins: [submissionPlugin(sources, root, notes)],
    });
    const output = (ending: string): string =>
      outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
    code = output(".js");
    map = output(".map");
  } catch (error) {
    // An error with no place in the submission is the grader's own.
    const problems = isBuildFailure(error) ? error.errors.flatMap(describeProblem) : [];
    if (problems.length === 0) throw error;
    return { problem: problems.slice(0, 5).join("\n") };
  }
  try {
    const { script, uncounted } = addStepCounter(code, EXPORTS);
    const locate = createLocator(sources, map, `${SUBMISSION}:`, uncounted);
    return { script, locate, notes: [...notes].sort().slice(0, 10) };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

function submissionPlugin(sources: Sources, root: string, notes: Set<string>): esbuild.Plugin {
  return {
    name: SUBMISSION,
    setup(build: esbuild.PluginBuild): void {
      build.onResolve({ filter: /^/, namespace: SUBMISSION }, ({ path, importer }) =>
        resolveImport(path, importer, sources, root, notes),
      );
      build.onResolve({ filter: new RegExp(`^${SUBMISSION}$`) }, () =>
        resolveImport("./index", "", sources, root, notes),
      );
      build.onLoad({ filter: /^/, namespace: SUBMISSION }, ({ path }) =>
        loadFile(path, sources.get(path) ?? ""),
      );
    },
  };
}

async function loadFile(path: string, contents: string): Promise<esbuild.OnLoadResult> {
  if (/\.json$/i.test(path)) return { contents, loader: "json" };
  const problem = await findDynamicImport(contents);
  if (!problem) return { contents, loader: "ts" };
  const location = { line: 1, ...problem.location, file: path, namespace: SUBMISSION };
  return { errors: [{ text: problem.text, location }] };
}

/**
 * esbuild expands a computed `import()` against the disk without asking the resolver. At run time,
 * a failed one would also hand the code an error object made outside its context.
 */
async function findDynamicImport(source: string): Promise<esbuild.PartialMessage | undefined> {
  if (!/\bimport\b(?!\s*[\w{*"'])/.test(source)) return undefined;
  try {
    const { code } = await esbuild.transform(source, { loader: "ts", target: "es2023" });
    const tree = parse(code, { ecmaVersion: "latest", sourceType: "module" });
    const found = findNodeAfter(tree, 0, "ImportExpression");
    return found && { text: "import() is not allowed in a lab: use an import statement" };
  } catch (error) {
    return (isBuildFailure(error) && error.errors[0]) || { text: messageOf(error) };
  }
}

function resolveImport(
  specifier: string,
  importer: string,
  sources: Sources,
  root: string,
  notes: Set<string>,
): esbuild.OnResolveResult {
  const contract = CONTRACTS.get(specifier);
  if (contract) return { path: join(root, contract), sideEffects: false };
  const path = posix.join(posix.dirname(importer), specifier);
  const file = specifier.startsWith(".") ? findFile(sources, path) : undefined;
  if (file && !spellings(path).includes(file)) {
    notes.add(`"${specifier}" was taken to mean src/${file}. On Linux the letter case must match.`);
  }
  if (file) return { path: file, namespace: SUBMISSION };
  const allowed = `files in its own src/, the labs that its handout names, ${[...CONTRACTS.keys()].join(" and ")}`;
  return { errors: [{ text: `cannot import "${specifier}": a lab may import only ${allowed}` }] };
}

/** The files that an import could mean, in the order that TypeScript tries them. */
function spellings(path: string): string[] {
  const endings = ["", ".ts", ".js", "/index.ts", "/index.js"];
  const names = [path.replace(/\.js$/, ".ts"), ...endings.map((ending) => path + ending)];
  return names.map((name) => posix.normalize(name));
}

/** Letter case is ignored if it must be, as most laptops do. */
function findFile(sources: Sources, path: string): string | undefined {
  const candidates = spellings(path);
  const folded = candidates.map((candidate) => candidate.toLowerCase());
  return (
    candidates.find((candidate) => sources.has(candidate)) ??
    [...sources.keys()].sort().find((name) => folded.includes(name.toLowerCase()))
  );
}

function isBuildFailure(error: unknown): error is esbuild.BuildFailure {
  return error instanceof Error && "errors" in error && Array.isArray(error.errors);
}

function describeProblem({ location, text }: esbuild.Message): string[] {
  if (!location?.file.startsWith(`${SUBMISSION}:`)) return [];
  const plain = (words: string): string => words.replaceAll(`${SUBMISSION}:`, "src/");
  return [`${plain(location.file)}:${location.line}:${location.column + 1}: ${plain(text)}`];
}

/** Compiles one of the sandbox's own files, which run outside this process. */
export async function bundleSandboxFile(
  root: string,
  name: string,
  options: esbuild.BuildOptions,
): Promise<string> {
  const { outputFiles } = await esbuild.build({
    ...resolveFrom(root),
    ...options,
    entryPoints: [join(root, "packages/harness/src/run", name)],
    bundle: true,
    write: false,
    minify: true,
    target: "es2023",
    logLevel: "silent",
  });
  return outputFiles.map((file) => file.text).join("");
}
