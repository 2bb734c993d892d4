import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import { join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import sirv from "sirv";
import { KIT_PATHS } from "../kit/manifest.ts";
import type { Kit } from "../kit.ts";
import { print } from "../terminal.ts";
import { UsageError } from "../usage.ts";

const FIRST_PORT = 4173;
const PORTS_TRIED = 20;

interface ServeOptions {
  port?: number;
  mine?: string;
}

/** Resolves once the site is being served. The server keeps the process alive. */
export async function serveCommand(
  folder: string | undefined,
  options: ServeOptions,
  kit: Kit,
): Promise<number> {
  if (folder === undefined && kit.playground) {
    const { PLAYGROUND_PATH, playgroundHandler } = await import("../kit/playground.ts");
    const handouts = sirv(join(await kit.root(), KIT_PATHS.handouts), { dev: true });
    const url = await serve(await playgroundHandler(kit, options.mine, handouts), options.port);
    print(`Your playground: ${new URL(PLAYGROUND_PATH, url)} (reload it after a save)`);
    print(`The handouts:    ${url} (Ctrl-C stops both)`);
    return 0;
  }
  if (options.mine) throw new UsageError("--mine is for the playground of a student's kit");
  const site = findSite(folder ?? "out");
  const url = await serve(sirv(site, { dev: true }), options.port);
  print(`Serving ${site} at ${url} (Ctrl-C stops it)`);
  return 0;
}

/** Given a grader's output, this is the half that is safe to publish. */
function findSite(folder: string): string {
  const site = [join(folder, "site"), folder].find((path) => existsSync(join(path, "index.html")));
  if (site) return site;
  throw new InputError(`there is no site in ${folder}: make one with "dragonet site --out DIR"`);
}

async function serve(handler: RequestListener, asked: number | undefined): Promise<string> {
  const ports =
    asked === undefined
      ? Array.from({ length: PORTS_TRIED }, (_, index) => FIRST_PORT + index)
      : [asked];
  for (const port of ports) {
    const url = await listen(handler, port);
    if (url) return url;
  }
  throw new InputError(`port ${ports[0]} is in use: choose another with --port`);
}

/** Null if the port is taken. */
function listen(handler: RequestListener, port: number): Promise<string | null> {
  const server = createServer(handler);
  return new Promise((resolve, reject) => {
    server.on("error", (error: NodeJS.ErrnoException) =>
      error.code === "EADDRINUSE" ? resolve(null) : reject(error),
    );
    server.listen(port, "127.0.0.1", () => {
      const address = server.address();
      resolve(`http://127.0.0.1:${typeof address === "object" ? address?.port : port}/`);
    });
  });
}
