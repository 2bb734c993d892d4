// The kit's `dragonet` command: the student's commands, the judges and the released references,
// bundled. The bundler's own list of what it read is checked against what may ship.

import { readFileSync } from "node:fs";
import { basename, isAbsolute, join, relative, resolve, sep } from "node:path";
import { OPTIMISER_LAB, STAGE_LABS } from "@dragonet/cli/pipeline";
import { InputError, messageOf } from "@dragonet/harness/files";
import { COMMON_JS, resolveFrom } from "@dragonet/harness/resolution";
import { build, type Plugin } from "esbuild";
import type { Course } from "../course/course.ts";
import { type CourseLab, rootsOf } from "../course/labs.ts";
import { ROOT } from "../course/root.ts";

export const BIN = "kit/bin";

const GENERATED = "generated";
const quote = JSON.stringify;

/** Also gives the sources of the judges, some of which lie in other labs' folders. */
export async function buildCommands(
  course: Course,
  labs: CourseLab[],
  released: CourseLab[],
): Promise<Map<string, string | Buffer>> {
  const { outputFiles, metafile } = await build({
    entryPoints: { dragonet: `${GENERATED}:dragonet`, cases: `${GENERATED}:cases` },
    ...resolveFrom(ROOT),
    ...COMMON_JS,
    outdir: BIN,
    bundle: true,
    // One chunk for each command, so that a command loads only what it needs.
    splitting: true,
    write: false,
    metafile: true,
    platform: "node",
    format: "esm",
    target: "node20",
    external: ["esbuild"],
    // This also drops the comments that name the instructor's folders.
    minifyWhitespace: true,
    plugins: [generatedModules(modulesOf(labs, released))],
    logLevel: "silent",
  }).catch((error: unknown) => {
    throw new InputError(`the kit's commands do not build: ${messageOf(error)}`);
  });
  const files = new Map<string, string | Buffer>(
    outputFiles.map(({ path, text }) => [`${BIN}/${basename(path)}`, text]),
  );
  for (const path of Object.keys(metafile.inputs).map((input) => resolve(ROOT, input))) {
    const inside = (folder: string): string | null | undefined =>
      rootsOf(course)
        .map((root) => pathWithin(join(root, folder), path))
        .find(Boolean);
    const secret = inside("solutions");
    if (secret && !released.some(({ staffFolder }) => pathWithin(join(staffFolder, "src"), path))) {
      throw new InputError(`the kit would carry solutions/${secret}: a judge must not import it`);
    }
    const judge = inside("labs");
    if (judge) files.set(`labs/${judge}`, readFileSync(path));
  }
  return files;
}

/** With forward slashes. Null if `path` is not under `folder`. */
function pathWithin(folder: string, path: string): string | null {
  const names = relative(folder, path);
  return names.startsWith("..") || isAbsolute(names) ? null : names.replaceAll(sep, "/");
}

function modulesOf(labs: CourseLab[], released: CourseLab[]): Map<string, string> {
  const judges = labs.map(
    ({ id, publicFolder }) =>
      `[${quote(id)}, () => import(${quote(join(publicFolder, "lab.ts"))})]`,
  );
  const references = Object.entries(STAGE_LABS).flatMap(([stage, id]) => {
    const lab = released.find((candidate) => candidate.id === id);
    return lab ? `export { ${stage} } from ${indexOf(lab)};` : [];
  });
  const optimiser = released.find(({ id }) => id === OPTIMISER_LAB);
  return new Map(
    Object.entries({
      references: `export {}; ${references.join("\n")}`,
      kit: `import { fileURLToPath } from "node:url";
        import { studentKit } from "@dragonet/cli/student";
        const root = fileURLToPath(new URL("../..", import.meta.url));
        const home = { href: "../index.html", text: "Handouts" };
        export const kit = studentKit({
          root,
          labs: new Map([${judges.join(",")}]),
          stages: () => import("${GENERATED}:references"),
          optimiser: ${optimiser && `() => import(${indexOf(optimiser)})`},
          playground: async (stages) =>
            (await import("@dragonet/playground")).buildPlayground({ root, stages, home }),
        });`,
      dragonet: `import { createProgram, runProgram } from "@dragonet/cli";
        import { kit } from "${GENERATED}:kit";
        runProgram(createProgram(kit));`,
      cases: `import { editorCases } from "@dragonet/cli/in-editor";
        import { kit } from "${GENERATED}:kit";
        export const casesOf = (id, load) => editorCases(kit, id, load);`,
    }),
  );
}

function indexOf({ staffFolder }: CourseLab): string {
  return quote(join(staffFolder, "src/index.ts"));
}

function generatedModules(modules: Map<string, string>): Plugin {
  return {
    name: GENERATED,
    setup(bundler): void {
      bundler.onResolve({ filter: new RegExp(`^${GENERATED}:`) }, ({ path }) => ({
        path: path.slice(GENERATED.length + 1),
        namespace: GENERATED,
      }));
      bundler.onLoad({ filter: /^/, namespace: GENERATED }, ({ path }) => ({
        contents: modules.get(path),
        resolveDir: ROOT,
      }));
    },
  };
}
