import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/main.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  silent: true,
  // One chunk for each command, so that a command loads only what it needs.
  splitting: true,
  noExternal: [/^@dragonet\//],
  external: [/^[^./]/],
});
