/** The base of a task that `appStartup` lists. The hooks are empty, so that an app's can call `super`. */
export default class StartupTask {
  onDependencyCompleted(_dependency: string, _result: unknown): void {}

  async init(_context: object): Promise<unknown> {
    return undefined;
  }
}
