export {
  buildPlayground,
  type PlaygroundOptions,
  type StageEntry,
  workbenchPage,
} from "./build.tsx";
export { bundleForBrowser, sourcesOf } from "./bundle.ts";
