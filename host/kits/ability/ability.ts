/** The hooks are empty, so that an app's can call `super`. */
export default class Ability {
  onConfigurationUpdate(_configuration: object): void {}
  onMemoryLevel(_level: number): void {}
}
