// The playground on a student's own stages. It is built again whenever the page is loaded after a
// change, so saving and reloading is the whole loop.

import { existsSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { extname, join } from "node:path";
import { messageOf } from "@dragonet/harness/files";
import { readSources } from "@dragonet/harness/run";
import { required } from "@dragonet/language";
import type { Kit } from "../kit.ts";
import { COMPILER_LABS, ownLabs } from "../mine/stages.ts";
import { print } from "../terminal.ts";
import { findEdited, KIT_PATHS, readManifest } from "./manifest.ts";

export const PLAYGROUND_PATH = "/mine/";

type Entry = { lab: string; source: string; own: boolean };

const TYPES = new Map([
  [".html", "text/html"],
  [".js", "text/javascript"],
  [".css", "text/css"],
  [".svg", "image/svg+xml"],
]);

/** `others` answers whatever lies outside the playground. */
export async function playgroundHandler(
  kit: Kit,
  mine: string | undefined,
  others: RequestListener,
): Promise<RequestListener> {
  const build = required(kit.playground, "playground");
  const root = await kit.root();
  const chosen = mine === undefined ? null : await ownLabs(kit, mine);
  let built: { state: string; files: Promise<Map<string, string>> } | undefined;
  const fileNamed = async (name: string): Promise<string | undefined> => {
    if (!built || name === "index.html") {
      const entries = chooseEntries(root, chosen);
      const state = JSON.stringify(entries.map(({ source }) => [source, ...readSources(source)]));
      if (state !== built?.state) {
        const owners = entries.map(({ lab, own }) => `${own ? "your" : "the reference"} ${lab}`);
        print(`Building from ${owners.join(", ") || "no stage"}`);
        built = { state, files: build(entries) };
      }
    }
    return (await built?.files)?.get(name);
  };
  return (request, response) => {
    const [path = ""] = (request.url ?? "").split("?");
    if (!path.startsWith(PLAYGROUND_PATH)) return others(request, response);
    const name = path.slice(PLAYGROUND_PATH.length) || "index.html";
    fileNamed(name).then(
      (text) => send(response, text === undefined ? 404 : 200, name, text ?? "not found"),
      (error) => send(response, 500, "", `${messageOf(error)}\n\nMend that, and reload.`),
    );
  };
}

function send(response: ServerResponse, status: number, name: string, text: string): void {
  const type = `${TYPES.get(extname(name)) ?? "text/plain"}; charset=utf-8`;
  response.writeHead(status, { "content-type": type, "cache-control": "no-store" }).end(text);
}

/** Unless labs are chosen, a released reference stands in for each that the student has not touched. */
function chooseEntries(root: string, chosen: string[] | null): Entry[] {
  const manifest = required(readManifest(root), "manifest");
  return COMPILER_LABS.flatMap((lab) => {
    const reference = join(root, KIT_PATHS.reference(lab));
    const started = findEdited(root, manifest, [`labs/${lab}/src/`]).length > 0;
    const own = chosen ? chosen.includes(lab) : started || !existsSync(reference);
    const source = own ? join(root, "labs", lab, "src") : reference;
    return existsSync(source) ? { lab, source, own } : [];
  });
}
