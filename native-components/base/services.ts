/** One instance of each class for an owner, made on first use and disposed with the owner. */
export class Services<Owner> {
  private readonly made = new Map<unknown, object>();

  constructor(private readonly owner: Owner) {}

  get<Service extends object>(type: new (owner: Owner) => Service): Service {
    let service = this.made.get(type) as Service | undefined;
    if (!service) this.made.set(type, (service = new type(this.owner)));
    return service;
  }

  /** The instance, only if something has asked for it already. */
  peek<Service extends object>(type: new (owner: Owner) => Service): Service | undefined {
    return this.made.get(type) as Service | undefined;
  }

  dispose(): void {
    for (const service of [...this.made.values()].reverse())
      if ('dispose' in service) (service as { dispose(): void }).dispose();
  }
}
