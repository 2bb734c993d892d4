#!/usr/bin/env node
const { existsSync } = require("node:fs");
const { join } = require("node:path");

const built = join(__dirname, "../grader/dist/main.js");
if (existsSync(built)) {
  import("../grader/dist/main.js");
} else {
  console.error('error: Dragonet is not built yet: run "npm run build" in its folder');
  process.exitCode = 1;
}
