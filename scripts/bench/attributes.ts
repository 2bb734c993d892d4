import { execute, median, type Target, target } from "./measure.ts";
import { bundleProbe } from "./probe.ts";

const NODES = 1_000_000;

export function benchAttributes(folder: string): Target[] {
  const script = bundleProbe("attribute-probe", folder);
  const time = (method: string, shape: string, size = NODES): number =>
    median(
      [1, 2, 3].map(() =>
        Number(execute([process.execPath, "--expose-gc", script, method, shape, `${size}`])),
      ),
    );

  return ["deep", "wide"].flatMap((shape) => {
    const [demand, plan] = [time("demand", shape), time("plan", shape)];
    const [wholeOnDemand, wholeByPlan] = [time("term-demand", shape), time("term-plan", shape)];
    // A recursive function overflows the stack on the deep tree.
    const recursive = shape === "wide" ? { recursive: time("recursive", shape) } : {};
    console.table({ [shape]: { demand, plan, wholeOnDemand, wholeByPlan, ...recursive } });
    // Ten times the nodes may take fifteen times as long, as they try the collector harder.
    const growth = (method: string, large: number): Target =>
      target(
        `${method}, ${shape}, 10^6 / 10^5 nodes`,
        large,
        time(method, shape, NODES / 10),
        "ms",
        15,
      );
    return [
      growth("term-demand", wholeOnDemand),
      growth("term-plan", wholeByPlan),
      target(`from a plan / on demand, ${shape}`, plan, demand, "ms", 0.5),
    ];
  });
}
