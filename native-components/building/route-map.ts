/** One row of a module's `route_map.json`, with its file loaded. */
export interface MappedRoute {
  /** Describes the destination. */
  readonly build: (name: string, param: unknown) => void;
  /** The row's `data`. */
  readonly data: Readonly<Record<string, string>>;
  readonly pageSourceFile: string;
}

/** How a NavPathStack finds a destination that no `navDestination` builder gives. An app with a project fills it. */
export class RouteMap {
  /**
   * Gives undefined for a name that no route map lists, and a promise while the row's file has yet to load.
   * The promise rejects, with the cause, if the file fails or does not export its build function.
   */
  find: (name: string) => MappedRoute | Promise<MappedRoute> | undefined = () => undefined;
  /** For messages. */
  names: readonly string[] = [];
}
