// What makes the kit a repository of its own: its manifest, and settings for git, the editor, the
// debugger and CI. Scripts call Node directly, so that they run in any shell.

import { KIT_PATHS } from "@dragonet/cli/kit";
import type { Course } from "../course/course.ts";
import type { CourseLab } from "../course/labs.ts";
import { driverOf } from "../course/suites.ts";
import { BIN } from "./commands.ts";
import { asJson, pinned } from "./packages.ts";

const LAUNCHER = "kit/dragonet.cjs";

export function settings(course: Course, labs: CourseLab[]): [string, string][] {
  const json = {
    "package.json": manifest(course),
    "tsconfig.json": {
      extends: "./tsconfig.base.json",
      include: ["labs"],
      exclude: ["labs/*/src", "labs/globals.d.ts"],
    },
    // Without Node's types, so that the editor refuses what the grader does not have.
    "labs/tsconfig.json": {
      extends: "../tsconfig.base.json",
      compilerOptions: { types: [] },
      include: ["globals.d.ts", "*/src"],
      exclude: ["**/*.test.ts"],
    },
    ".vscode/settings.json": EDITOR,
    ".vscode/launch.json": DEBUGGER,
    ".vscode/extensions.json": { recommendations: ["vitest.explorer"] },
  };
  return [
    ...Object.entries(json).map(([path, value]): [string, string] => [path, asJson(value)]),
    ...Object.entries({ ...TEXTS, "README.md": readme(course, labs) }),
    ...labs.map((lab): [string, string] => [`labs/${lab.id}/cases.test.ts`, vitestFile(lab)]),
  ];
}

function manifest({ title }: Course): object {
  return {
    name: "dragonet-kit",
    description: title,
    private: true,
    type: "module",
    bin: { dragonet: LAUNCHER },
    engines: { node: ">=20.19" },
    workspaces: ["packages/*", "labs"],
    scripts: {
      test: `node ${LAUNCHER} test`,
      "test:vitest": "vitest run",
      typecheck: "tsc -p labs",
    },
    devDependencies: pinned(["@types/node", "esbuild", "typescript", "vitest"]),
  };
}

const EDITOR = {
  "typescript.tsdk": "node_modules/typescript/lib",
  "typescript.preferences.importModuleSpecifierEnding": "js",
  "files.readonlyInclude": {
    "{kit,packages,references,handouts}/**": true,
    "labs/*/{lab.ts,driver.ts,judge.ts,driver/**,judge/**}": true,
  },
  "search.exclude": { kit: true, handouts: true, "labs/*/hints.md": true },
};

/** As VS Code writes one. */
function variable(name: string): string {
  return `\${${name}}`;
}

const DEBUGGER = {
  version: "0.2.0",
  configurations: [
    {
      name: "Debug a case",
      type: "node",
      request: "launch",
      program: `${variable("workspaceFolder")}/node_modules/vitest/vitest.mjs`,
      args: ["run", "--no-file-parallelism", variable("input:lab"), "-t", variable("input:case")],
      autoAttachChildProcesses: true,
      smartStep: true,
      skipFiles: ["<node_internals>/**", "**/node_modules/**", `**/${BIN}/*`],
      console: "integratedTerminal",
    },
  ],
  inputs: [
    { id: "lab", type: "promptString", description: "The lab's folder, or part of its name" },
    { id: "case", type: "promptString", description: "The case, as part/topic/name" },
  ],
};

const TEXTS = {
  [LAUNCHER]: `#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const [major, minor] = process.versions.node.split(".").map(Number);
if (major * 1000 + minor < 20019) {
  console.error("error: the kit needs Node 20.19 or later, and this is " + process.version);
  process.exitCode = 1;
} else if (!existsSync(join(__dirname, "../node_modules/@dragonet/language"))) {
  console.error('error: run "npm install" in the kit first');
  process.exitCode = 1;
} else {
  import("../${BIN}/dragonet.js");
}
`,
  [`${BIN}/cases.d.ts`]: `export function casesOf(
  id: string,
  load: () => Promise<{ lab: object; drivers?: object }>,
): Promise<{ id: string; run(): Promise<void> }[]>;
`,
  "labs/globals.d.ts": `// All that a lab has beyond JavaScript's standard library: see docs/marking.md.

declare const console: Record<
  "log" | "info" | "debug" | "warn" | "error",
  (...values: unknown[]) => void
>;

declare function structuredClone<T>(value: T): T;

declare class TextEncoder {
  encode(text?: string): Uint8Array;
}

declare class TextDecoder {
  constructor(encoding?: "utf-8" | "utf8", options?: { fatal?: boolean; ignoreBOM?: boolean });
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string;
}
`,
  "vitest.config.ts": `import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["labs/**/*.test.ts"],
    // A case has a budget of steps, and a breakpoint may be held for any time.
    testTimeout: 0,
    server: { deps: { external: [/\\/kit\\/bin\\/[^/]+$/] } },
  },
});
`,
  ".gitignore": "node_modules/\nupdates/\n*.zip\n.DS_Store\n",
  ".gitattributes": `* text=auto eol=lf
# Some cases are about line endings and encodings.
labs/*/cases/** -text
kit/** linguist-generated -diff
handouts/** linguist-generated -diff
`,
  ".github/workflows/test.yml": `name: Public cases
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install
      - run: npm test
      - run: npm run typecheck
        if: \${{ !cancelled() }}
`,
};

function vitestFile(lab: CourseLab): string {
  const drivers = driverOf(lab) ? '\n  drivers: (await import("./driver.ts")).drivers,' : "";
  return `// The public cases under vitest. Run one with a debugger, and breakpoints in src/ work.

import { test } from "vitest";
import { casesOf } from "../../${BIN}/cases.js";

const cases = await casesOf("${lab.id}", async () => ({
  lab: await import("./src/index.ts"),${drivers}
}));

for (const { id, run } of cases) test(id, run);
`;
}

function readme({ title }: Course, labs: CourseLab[]): string {
  const rows = labs.map(({ id, lab }) => `| [${id}](labs/${id}/README.md) | ${lab.summary} |`);
  const first = labs[0]?.id;
  return `# ${title}

You need Node 20.19 or later. Open \`${KIT_PATHS.handouts}/index.html\` in a browser for the handouts with their
figures. Your work goes in \`labs/NN-name/src/\`.

\`\`\`sh
npm install
npx dragonet test ${first} --watch
npx dragonet hint ${first}
npx dragonet pack
\`\`\`

[Working on the labs](docs/students.md) explains these, and [marking](docs/marking.md) the marks.

| Lab | |
| --- | --- |
${rows.join("\n")}
`;
}
