/** What a submission may use. `docs/marking.md` states these to students. */
export const LIMITS = {
  /** For one lab. */
  sourceBytes: 2 * 2 ** 20,
  sourceFiles: 500,
  heapMegabytes: 256,
  bufferMegabytes: 256,
  /** The backstop for work that the step counter cannot see: regular expressions, built-ins. */
  cpuSeconds: 1.5,
  /** A case has a second more for this much of its budget, so that slow steps alone never fail it. */
  stepsASecond: 1e7,
  /** After this many cases of a part exhaust CPU time or memory, the rest are not run. */
  backstopsPerPart: 2,
  /** After this many in a lab, CPU time is cut, so that a lab full of them is cheap to grade. */
  backstopsBeforeHurry: 2,
  hurriedCpuSeconds: 0.1,
  hurriedStepsASecond: 5e7,
  resultCharacters: 16 * 2 ** 20,
  logCharacters: 4000,
  messageCharacters: 2000,
};

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}... (cut)` : text;
}
