import { printError, printWarning } from "@dragonet/cli";
import type { Host } from "@dragonet/harness/run";

export function reportIsolation({ isolation }: Host): void {
  if (isolation.kind === "bubblewrap") {
    printError("Isolation: bubblewrap, Node's permission model and a vm context");
    return;
  }
  printError("Isolation: Node's permission model and a vm context");
  const advice = "Install bubblewrap before grading real submissions.";
  printWarning(`the operating system puts no boundary round a submission. ${advice}`);
}
