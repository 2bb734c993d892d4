// Imports go one way: grader → site → solutions → labs → packages.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { ROOT } from "./support.ts";

const CORE = JSON.parse(readFileSync(join(ROOT, "labs/core.json"), "utf8"));
const LAYERS = ["packages", "labs", "solutions", "site", "grader"];

function sourceFiles(folder) {
  return readdirSync(join(ROOT, folder), { withFileTypes: true }).flatMap((entry) => {
    if (["node_modules", "dist", "test", "tsup.config.ts"].includes(entry.name)) return [];
    const path = `${folder}/${entry.name}`;
    return entry.isDirectory() ? sourceFiles(path) : /\.tsx?$/.test(path) ? [path] : [];
  });
}

/** The path that a specifier leads to, or null if it leaves the project. */
function destination(file, specifier) {
  if (specifier.startsWith(".")) return posix.join(posix.dirname(file), specifier);
  const [, name] = /^@dragonet\/(.*)/.exec(specifier) ?? [];
  if (!name) return null;
  return LAYERS.includes(name.split("/")[0]) ? name : `packages/${name}`;
}

const workspaceOf = (path) => /^packages\/[^/]+|^[^/]+/.exec(path)[0];
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

function breach(file, specifier) {
  const to = destination(file, specifier);
  const stage = /^(labs|solutions)\/[^/]+\/src\//.exec(file)?.[0];
  if (stage) {
    const own = stage.split("/")[1];
    // An elective may build on earlier labs, which the grader holds to its `imports`.
    const earlier = new RegExp(`^${stage.split("/")[0]}/([^/]+)/src/`).exec(to ?? "")?.[1] < own;
    const allowed =
      to?.startsWith(stage) ||
      (earlier && !CORE.includes(own)) ||
      /^@dragonet\/(language|tac)$/.test(specifier);
    return allowed ? null : "a stage imports only its own files and the contracts";
  }
  if (to && (layerOf(to) < 0 || layerOf(to) > layerOf(file))) return "it goes against the layers";
  if (to && file.startsWith("grader/") && /^(labs|solutions)\/\d/.test(to)) {
    return "the grader knows no lab by name";
  }
  if (specifier.startsWith(".")) {
    return workspaceOf(to) === workspaceOf(file) ? null : "it reaches into another workspace";
  }
  const manifest = JSON.parse(readFileSync(join(ROOT, workspaceOf(file), "package.json"), "utf8"));
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)[0];
  const declared = isBuiltin(specifier) || name === manifest.name || manifest.dependencies?.[name];
  return declared ? null : "it is not in the workspace's package.json";
}

test("every import keeps the rules", () => {
  const files = LAYERS.filter((layer) => existsSync(join(ROOT, layer))).flatMap(sourceFiles);
  const breaches = files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(join(ROOT, file), "utf8"))
      .importedFiles.flatMap(({ fileName }) => {
        const reason = breach(file, fileName);
        return reason ? `${file} imports ${fileName}: ${reason}` : [];
      }),
  );
  expect(files.length).toBeGreaterThan(100);
  expect(breaches).toEqual([]);
});

test.each([
  ["packages/cli/src/a.ts", "@dragonet/solutions/stages"],
  ["labs/01-lexer/lab.ts", "../../solutions/01-lexer/src/index.ts"],
  ["solutions/06-ir/src/a.ts", "@dragonet/tac/internal"],
  ["solutions/06-ir/src/a.ts", "../../05-attributes/src/index.ts"],
  ["grader/src/a.ts", "@dragonet/solutions/01-lexer/staff"],
  ["packages/language/src/a.ts", "@dragonet/mips"],
])("%s may not import %s", (file, specifier) => {
  expect(breach(file, specifier)).not.toBeNull();
});
