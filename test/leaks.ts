// Searches a kit for what students must not have, in any form that a build could give it.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { gunzipSync } from "node:zlib";
import { transformSync } from "esbuild";
import { filesUnder, ROOT } from "./support.ts";

const RUN_LENGTH = 14;

const read = (path) => readFileSync(path, "utf8");
const under = (folder) => (existsSync(join(ROOT, folder)) ? filesUnder(join(ROOT, folder)) : []);
const codeUnder = (folder) => under(folder).filter((path) => /\.tsx?$/.test(path));

/** Every file's text by path, with archives opened and inline source maps decoded. */
export function openKit(kit) {
  const paths = filesUnder(kit);
  return new Map(
    paths.map((path) => {
      const text = path.endsWith(".gz") ? gunzipSync(readFileSync(path)).toString() : read(path);
      const maps = [...text.matchAll(/sourceMappingURL=data:[^,]*,([\w+/=]+)/g)];
      return [relative(kit, path), text + maps.map(([, map]) => Buffer.from(map, "base64")).join()];
    }),
  );
}

/** Runs of property names, which are what bundling and minifying leave alone. */
function runsIn(text) {
  const names = text.match(/(?<!\.)\.[A-Za-z_]\w*/g) ?? [];
  return names.slice(RUN_LENGTH - 1).map((_, at) => names.slice(at, at + RUN_LENGTH).join(""));
}

function runsOfCode(paths) {
  const compiled = (path) =>
    transformSync(read(path), { loader: path.endsWith("x") ? "tsx" : "ts" }).code;
  return paths.flatMap((path) => [...runsIn(read(path)), ...runsIn(compiled(path))]);
}

/** As `path: LAB`, the files that hold code which only a lab's `solutions/` folder has. */
export function findReferences(files) {
  const labs = readdirSync(join(ROOT, "solutions")).filter((name) => /^\d/.test(name));
  const given = new Set(runsOfCode(labs.flatMap((lab) => codeUnder(`labs/${lab}/src`))));
  const secrets = new Map();
  for (const lab of labs) {
    for (const run of runsOfCode(codeUnder(`solutions/${lab}/src`))) {
      if (!given.has(run) && new Set(run.split(".")).size > 5) secrets.set(run, lab);
    }
  }
  const found = [...files].flatMap(([path, text]) =>
    runsIn(text).flatMap((run) => (secrets.has(run) ? `${path}: ${secrets.get(run)}` : [])),
  );
  return [...new Set(found)];
}

/** Lines as letters and digits, whether they were plain or inside a JSON string. */
function linesOf(text) {
  return text
    .split(/\n|\\+n|":"|","/)
    .map((line) => line.replace(/\\+[rt]|[^a-z\d]/gi, ""))
    .filter((line) => line !== "");
}

/** The hidden cases and sheets of answers that are in the files. */
export function findHidden(files) {
  const shipped = new Set([...files.values()].flatMap(linesOf));
  const open = new Set([...under("labs"), ...under("docs")].flatMap((path) => linesOf(read(path))));
  return under("solutions")
    .filter((path) => /[\\/]hidden[\\/]|answers\.md$/.test(path))
    .filter((path) => {
      const own = linesOf(read(path)).filter((line) => !open.has(line));
      return own.join("").length > 20 && own.every((line) => shipped.has(line));
    })
    .map((path) => relative(ROOT, path));
}
