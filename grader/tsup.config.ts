import { defineConfig } from "tsup";
import { COMMON_JS } from "../packages/harness/src/resolution.ts";

export default defineConfig({
  entry: { main: "src/main.ts", "job-process": "src/engine/job-process.ts" },
  format: "esm",
  target: "node20",
  clean: true,
  // One chunk for each command, so that a command loads only what it needs.
  splitting: true,
  // Workspaces are TypeScript, and their dependencies may not be visible from here, so everything
  // is bundled but packages that find files of their own at run time.
  noExternal: [/^(?!(esbuild|bullmq|ioredis|@stryker-mutator\/instrumenter)$)/],
  external: ["esbuild", "bullmq", "ioredis", "@stryker-mutator/instrumenter"],
  removeNodeProtocol: false,
  ...COMMON_JS,
});
