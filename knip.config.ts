import manifest from "./package.json";

// Each `entry` is bundled from its path at run time, so no import leads to it.
export default {
  // A type that an exported function mentions may be exported with it.
  ignoreExportsUsedInFile: { interface: true, type: true },
  workspaces: {
    ".": {
      entry: ["scripts/bench/{*-probe,start-case}.ts"],
      ignoreDependencies: [
        // The workspaces' own, repeated. test/dependencies.test.ts keeps the list exact.
        new RegExp(`^(${Object.keys(manifest.dependencies).join("|")})$`),
        // npm links the workspaces here without being asked.
        /^@dragonet\//,
        // scripts/turbo.js runs it.
        "turbo",
      ],
    },
    grader: { entry: ["src/autograder/main.ts"] },
    site: { entry: ["src/browser/main.ts"] },
    "packages/harness": { entry: ["src/run/{child,guest}.ts"] },
  },
};
