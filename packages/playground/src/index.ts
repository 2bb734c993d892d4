export { buildPlayground, workbenchPage } from "./build.tsx";
export { bundleForBrowser, sourcesOf } from "./bundle.ts";
