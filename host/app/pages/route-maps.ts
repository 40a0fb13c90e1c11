import { type MappedRoute, RouteMap } from '../../../native-components/building/route-map.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { project, type Route } from '../project.js';

async function loadRoute(
  name: string,
  { load, buildFunction, pageSourceFile, data = {} }: Route,
): Promise<MappedRoute> {
  const build = (await load())[buildFunction];
  if (typeof build !== 'function')
    throw new Error(`The file of the route "${name}" does not export its buildFunction, ${buildFunction}.`);
  return { build: build as MappedRoute['build'], data, pageSourceFile };
}

/** Lets a NavPathStack find the rows of every module's route map. The first module that has a name wins. */
export function provideRouteMaps(runtime: Runtime): void {
  const rows = new Map(project.modules.flatMap(({ routes }) => Object.entries(routes)).reverse());
  const loaded = new Map<string, MappedRoute | Promise<MappedRoute>>();
  const map = runtime.service(RouteMap);
  map.names = [...rows.keys()].sort();
  map.find = (name) => {
    const row = rows.get(name);
    if (row && !loaded.has(name)) {
      const keep = (route: MappedRoute): MappedRoute => (loaded.set(name, route), route);
      loaded.set(name, loadRoute(name, row).then(keep));
    }
    return loaded.get(name);
  };
}
