// Stands in for `npm install` in a kit, for tests and benchmarks that must run with no registry.

import { existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";

const INSTALLED = join(import.meta.dirname, "../node_modules");

/** Dragonet's packages are the kit's own copies. Every other is this checkout's. */
export function linkKit(kit: string): void {
  const modules = join(kit, "node_modules");
  if (existsSync(modules)) return;
  mkdirSync(join(modules, "@dragonet"), { recursive: true });
  for (const name of readdirSync(INSTALLED)) {
    if (name === "@dragonet" || name.startsWith(".")) continue;
    symlinkSync(join(INSTALLED, name), join(modules, name), "junction");
  }
  for (const name of readdirSync(join(kit, "packages"))) {
    symlinkSync(join(kit, "packages", name), join(modules, "@dragonet", name), "junction");
  }
}
