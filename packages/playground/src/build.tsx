// Builds the playground: a folder of static files that needs nothing outside itself.
//
// This package imports no stage. The code of a lab is in the result only if the caller lists it.

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { OPTIMISER_LAB, STAGE_LABS } from "@dragonet/cli/pipeline";
import type { Plugin } from "esbuild";
import { bundleForBrowser } from "./bundle.ts";
import { type Link, renderDocument } from "./shell.tsx";

interface StageEntry {
  /** The lab's folder name. One that is no stage of the compiler is passed over. */
  lab: string;
  /** The folder that holds its `index.ts`: a student's or the reference's `src`. */
  source: string;
}

interface PlaygroundOptions {
  /** The folder that holds `labs/` and `node_modules/`. */
  root: string;
  stages: StageEntry[];
  workbenches?: { lab: string; title: string; entry: string }[];
  /** The name in the masthead, and where it leads from the playground's folder. */
  home: Link;
}

/** The text of each file, by name. The page is `index.html`. */
export async function buildPlayground(options: PlaygroundOptions): Promise<Map<string, string>> {
  const { root, stages, workbenches = [] } = options;
  const small = { minify: true };
  const runs = (lab: string): boolean => stages.some((stage) => stage.lab === lab);
  const draws = runs(STAGE_LABS.lower) || workbenches.length > 0;
  const files = {
    "page.js": bundleForBrowser(root, 'import "@dragonet/playground/page";', small),
    "page.css": bundleForBrowser(root, '@import "@dragonet/playground/playground.css";', {
      loader: "css",
    }),
    ...(draws && { "graphviz.js": worker(root, "graphviz", "", "", small) }),
    ...(runs(STAGE_LABS.lower) && { "machine.js": worker(root, "machine", "", "", small) }),
    // A student may have renamed what a tracer imports, and should lose only the stepping.
    "compiler.js": compilerWorker(root, stages, true).catch(() =>
      compilerWorker(root, stages, false),
    ),
  };
  const benches = workbenches.map(({ lab, entry }): [string, Promise<string>] => [
    `${lab}.js`,
    worker(root, "workbench", `import bench from ${JSON.stringify(entry)};`, "bench", {}),
  ]);
  const built = await Promise.all(
    [...Object.entries(files), ...benches].map(async ([name, text]) => [name, await text] as const),
  );
  return new Map([...built, ...pagesOf(options)]);
}

export function workbenchPage(lab: string): string {
  return `${lab}.html`;
}

function pagesOf({ home, workbenches = [] }: PlaygroundOptions): [string, string][] {
  const pages = [
    { href: "index.html", text: "Playground", lab: undefined },
    ...workbenches.map(({ lab, title }) => ({ href: workbenchPage(lab), text: title, lab })),
  ];
  return pages.map(({ href, text, lab }) => [
    href,
    renderDocument({
      title: text,
      home,
      style: "page.css",
      script: "page.js",
      workers: true,
      children: (
        <main class="workspace" data-workbench={lab}>
          <noscript>
            <h1>{text}</h1>
            <p class="notice">This page runs in your browser, and needs JavaScript.</p>
          </noscript>
        </main>
      ),
    }),
  ]);
}

function compilerWorker(root: string, entries: StageEntry[], traced: boolean): Promise<string> {
  const imports: string[] = [];
  const handed: string[] = [];
  const sources = new Map<string, string>();
  for (const [stage, lab] of Object.entries(STAGE_LABS)) {
    const source = entries.find((entry) => entry.lab === lab)?.source;
    if (source === undefined) continue;
    imports.push(`import { ${stage} } from ${JSON.stringify(resolve(source, "index.ts"))};`);
    handed.push(stage);
    const tracer = resolve(root, "labs", lab, "trace.ts");
    if (!traced || !existsSync(tracer)) continue;
    sources.set(tracer, source);
    imports.push(`import * as ${stage}Tracer from ${JSON.stringify(tracer)};`);
    handed.push(`...${stage}Tracer`);
  }
  const optimiser = entries.find(({ lab }) => lab === OPTIMISER_LAB)?.source;
  if (optimiser !== undefined) {
    const index = JSON.stringify(resolve(optimiser, "index.ts"));
    imports.push(`import { optimise, generate as generateOptimised } from ${index};`);
    handed.push("optimiser: { optimise, generate: generateOptimised }");
  }
  const plugins = [traceInto(sources)];
  return worker(root, "compiler", imports.join("\n"), `{ ${handed.join(", ")} }`, { plugins });
}

/** A tracer is written against its lab's `./src/`, and runs against the source that was listed. */
function traceInto(sources: Map<string, string>): Plugin {
  return {
    name: "trace",
    setup(build): void {
      build.onResolve({ filter: /^\.\/src\// }, ({ importer, path }) => {
        const source = sources.get(importer);
        return source ? { path: resolve(source, path.slice("./src/".length)) } : undefined;
      });
    },
  };
}

/**
 * A script that hands the page a worker's code as text. A worker made from text obeys the page's
 * security policy and starts from a `file:` address. One loaded by its address does neither.
 */
async function worker(
  root: string,
  name: string,
  imports: string,
  argument: string,
  options: Parameters<typeof bundleForBrowser>[2],
): Promise<string> {
  const entry = `import { service } from "@dragonet/playground/workers/${name}";
    import { serve } from "@dragonet/playground/workers/serve";
    ${imports}
    serve(service(${argument}));`;
  const code = await bundleForBrowser(root, entry, options);
  return `document.currentScript.dataset.code = ${JSON.stringify(code)};\n`;
}
