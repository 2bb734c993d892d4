import type { Panel, Workbench } from "@dragonet/harness/lab";

export type Description = Omit<Workbench, "views"> & { views: string[] };

export type WorkbenchService = {
  describe(): Description;
  show(view: string, texts: Record<string, string>): Panel[];
};

export function service({ views, ...rest }: Workbench): WorkbenchService {
  return {
    describe: () => ({ ...rest, views: views.map(({ title }) => title) }),
    show: (view, texts) => views.find(({ title }) => title === view)?.show(texts) ?? [],
  };
}
