import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { InputError } from "@dragonet/harness/files";
import sirv from "sirv";
import { print } from "../terminal.ts";

const FIRST_PORT = 4173;
const PORTS_TRIED = 20;

/** Resolves once the site is being served. The server keeps the process alive. */
export async function serveCommand(folder: string, options: { port?: number }): Promise<number> {
  // Given a grader's output, serve the half that is safe to publish.
  const site = [join(folder, "site"), folder].find((path) => existsSync(join(path, "index.html")));
  if (!site) {
    throw new InputError(`there is no site in ${folder}: make one with "dragonet site --out DIR"`);
  }
  const ports =
    options.port === undefined
      ? Array.from({ length: PORTS_TRIED }, (_, index) => FIRST_PORT + index)
      : [options.port];
  for (const port of ports) {
    const url = await listen(site, port);
    if (!url) continue;
    print(`Serving ${site} at ${url} (Ctrl-C stops it)`);
    return 0;
  }
  throw new InputError(`port ${ports[0]} is in use: choose another with --port`);
}

/** Null if the port is taken. */
function listen(site: string, port: number): Promise<string | null> {
  const server = createServer(sirv(site, { dev: true }));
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
