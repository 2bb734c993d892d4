// The zip that grades on Gradescope or PrairieLearn. It is laid out as Dragonet is, with only what
// grading one submission needs: the contracts, the drivers and judges, and the suites ready made.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isatty } from "node:tty";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { printError, STDOUT, UsageError } from "@dragonet/cli";
import { InputError } from "@dragonet/harness/files";
import { COMMON_JS, resolveFrom } from "@dragonet/harness/resolution";
import { createHost, readSources } from "@dragonet/harness/run";
import { type BuildOptions, build } from "esbuild";
import { type Zippable, zipSync } from "fflate";
import type { Course } from "../course/course.ts";
import { fallDueTogether } from "../course/course.ts";
import { chooseLabs, listLabs } from "../course/labs.ts";
import { ROOT } from "../course/root.ts";
import { Cache } from "../engine/cache.ts";
import { cachedSuite, compileLab } from "../engine/prepared.ts";
import type { Format } from "../grading/exports/format.ts";
import { gradescopeFailure, prairieLearnFailure } from "../grading/exports/services.ts";
import { GRADER_FAILED } from "../grading/exports/student-text.ts";
import { courseFor, Output } from "../grading/output.ts";
import { withScratch } from "../scratch.ts";
import { esbuildBinary, esbuildLibrary, nodeBinary } from "./binaries.ts";
import { encodeShipment, SHIPMENT_FILE, type Shipment, type ShippedLab } from "./shipment.ts";

type Entries = [path: string, content: string | Uint8Array][];

interface Service {
  scripts: string[];
  /** The results that stand if grading never ends. */
  failure: string;
  /** The course, less what this service has no use for. */
  trim(course: Course): Course;
}

const CONTRACTS = ["language", "tac"];
const UNIX = 3;

export const gradescopeZip: Format = autograder({
  scripts: ["setup.sh", "run_autograder"],
  failure: gradescopeFailure(GRADER_FAILED),
  trim: (course) => course,
});

/** PrairieLearn does not say whose work it is, and applies its own deadlines. */
export const prairieLearnZip: Format = autograder({
  scripts: ["run_prairielearn"],
  failure: prairieLearnFailure(GRADER_FAILED),
  trim: (course) => ({
    ...course,
    labs: course.labs.map((lab) => ({ ...lab, due: null })),
    ...{ roster: null, groups: [], deadlines: [], submitted: [], adjustments: [] },
  }),
});

function autograder(service: Service): Format {
  return async (options) => {
    if (!options.to && isatty(STDOUT)) throw new UsageError("this is a zip: name it with --to");
    const output = options.out === undefined ? null : Output.existing(options.out);
    if (options.out !== undefined && !output && !options.course) {
      throw new InputError(`${options.out} has no course: give --course, or leave out --out`);
    }
    const course = await courseFor(output, options.course);
    const ids = chooseLabs(course, options.lab);
    if (!fallDueTogether(course, ids)) {
      throw new UsageError(
        "the labs fall due at different times: say with --lab which this is for",
      );
    }
    printError("Preparing the cases");
    const trimmed = { ...service.trim(course), folder: null, secret: null };
    const shipped = { course: trimmed, points: options.points };
    const labs = withScratch((scratch) =>
      labFiles(course, shipped, ids, new Cache(join(output?.folder ?? scratch, "cache"))),
    );
    const parts = await Promise.all([labs, programs()]);
    const scripts = [...service.scripts, "grade.sh"].map((name): Entries[number] => [
      name,
      // A checkout on Windows may have changed the line ends.
      readFileSync(join(ROOT, "grader/assets/autograder", name), "utf8").replaceAll("\r", ""),
    ]);
    return zip([...scripts, ["failure.json", service.failure], ...contracts(), ...parts.flat()]);
  };
}

async function labFiles(
  course: Course,
  shipped: Pick<Shipment, "course" | "points">,
  ids: string[],
  cache: Cache,
): Promise<Entries> {
  const host = await createHost(ROOT);
  const drivers: Entries = [];
  const labs: ShippedLab[] = [];
  for (const id of ids) {
    const { suite, folders, versions, catalogue } = await cachedSuite(
      course,
      id,
      "all",
      host,
      cache,
    );
    const driver = suite.driver && `labs/${id}/driver.js`;
    if (driver && suite.driver) drivers.push([driver, await bundleDriver(suite.driver)]);
    const { cases, extraPoints, drawnShare } = suite;
    labs.push({
      id,
      cases,
      extraPoints,
      drawnShare,
      code: await compileLab(folders),
      driver,
      versions,
      signatures: await catalogue(),
    });
  }
  const sandbox = { childCode: host.childCode, guestCode: host.guestCode };
  const known = listLabs(course);
  const shipment = encodeShipment({ format: 1, ...shipped, known, sandbox, labs });
  return [[SHIPMENT_FILE, shipment], ["labs/README", "The labs' drivers.\n"], ...drivers];
}

/** The contracts stay outside, since a driver must share one copy with the submission. */
function bundleDriver(path: string): Promise<string> {
  const filter = new RegExp(`^@dragonet/(${CONTRACTS.join("|")})$`);
  return bundle(path, {
    plugins: [
      { name: "contracts", setup: (on) => on.onResolve({ filter }, () => ({ external: true })) },
    ],
  });
}

/** As source, so that a submission is bundled, and its steps counted, just as `grade` does it. */
function contracts(): Entries {
  return CONTRACTS.flatMap((name): Entries => {
    const folder = `packages/${name}`;
    const sources = [...readSources(join(ROOT, folder, "src"))];
    return [
      [`${folder}/package.json`, readFileSync(join(ROOT, folder, "package.json"))],
      ...sources.map(([path, text]): Entries[number] => [`${folder}/src/${path}`, text]),
    ];
  });
}

async function programs(): Promise<Entries> {
  const compress = async (bytes: Buffer | Promise<Buffer>): Promise<Buffer> =>
    promisify(gzip)(await bytes, { level: 2 });
  const [node, esbuild, main] = await Promise.all([
    compress(nodeBinary()),
    compress(esbuildBinary()),
    bundle(join(ROOT, "grader/src/autograder/main.ts"), {
      platform: "node",
      external: ["esbuild", "bullmq", "ioredis"],
      ...COMMON_JS,
    }),
  ]);
  return [
    ["bin/node.gz", node],
    ["bin/esbuild.gz", esbuild],
    ["node_modules/esbuild/index.js", readFileSync(esbuildLibrary())],
    ["node_modules/esbuild/package.json", JSON.stringify({ main: "index.js" })],
    ["main.mjs", main],
  ];
}

async function bundle(entry: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    ...resolveFrom(ROOT),
    bundle: true,
    write: false,
    format: "esm",
    target: "es2023",
    logLevel: "silent",
  });
  return outputFiles.map((file) => file.text).join("");
}

function zip(entries: Entries): Uint8Array {
  const files: Zippable = {};
  for (const [path, content] of entries) {
    const mode = /^run_|\.sh$/.test(path) ? 0o100755 : 0o100644;
    const level = path.endsWith(".gz") ? 0 : 6;
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    files[path] = [bytes, { level, os: UNIX, attrs: mode * 2 ** 16 }];
  }
  return zipSync(files);
}
