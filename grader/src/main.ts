import { verifyCommand } from "./commands/verify.ts";

const at = process.argv.indexOf("--lab");
process.exitCode = await verifyCommand({ lab: at < 0 ? undefined : process.argv[at + 1] });
