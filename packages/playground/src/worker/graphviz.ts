import { instance } from "@viz-js/viz";
import { drawGraph } from "../graph.ts";

export type GraphvizService = { draw(dot: string): Promise<string> };

export function service(): GraphvizService {
  const viz = instance();
  return { draw: async (dot) => drawGraph(dot, await viz) };
}
