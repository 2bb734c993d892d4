import { courseFor, Output } from "../grading/output.ts";
import { writeSite } from "../publishing/write-site.ts";

export async function siteCommand(options: { out: string; course?: string }): Promise<number> {
  const course = await courseFor(Output.existing(options.out), options.course);
  await writeSite(new Output(options.out), course);
  return 0;
}
