import type { Diagnostic } from '../../../native-components/base/diagnostics.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import { Signal } from '../../../native-components/base/signal.js';
import { type FrameReport, Presenter } from '../../surfaces/presenter.js';
import { SceneView } from '../../surfaces/scene-view.js';
import { recordTrace } from '../trace/record-trace.js';
import { TraceLog } from '../trace/trace-log.js';
import { EmbedRegistry, type NearMiss } from '../../web/embeds/embed-registry.js';
import type { Embed } from '../../web/embeds/embed.js';
import { RequestLog } from '../../web/requests/request-log.js';

/** What the panels show: the running app, and the log, which outlasts a restart. */
export class Session {
  readonly log = new TraceLog();
  /** Fires when tags, near misses, diagnostics or pixels may have changed. */
  readonly changed = new Signal();
  readonly drew = new Signal<[FrameReport]>();
  private runtime: Runtime | undefined;
  private stops: (() => void)[] = [];

  get embeds(): Embed[] {
    return this.runtime?.service(EmbedRegistry).embeds ?? [];
  }

  /** The windows that tags' components are drawn in. */
  get surfaceWindows(): Window[] {
    return this.embeds.flatMap(
      ({ scene }) => (scene && SceneView.of(scene)?.element.ownerDocument.defaultView) ?? [],
    );
  }

  get nearMisses(): NearMiss[] {
    return this.runtime?.service(EmbedRegistry).nearMisses ?? [];
  }

  get requestLog(): RequestLog | undefined {
    return this.runtime?.service(RequestLog);
  }

  get diagnostics(): Diagnostic[] {
    return this.runtime?.diagnostics.all ?? [];
  }

  /** Watches an app in place of the last one. */
  follow(runtime: Runtime): void {
    for (const stop of this.stops) stop();
    this.runtime = runtime;
    const registry = runtime.service(EmbedRegistry);
    const changed = (): void => this.changed.emit();
    this.stops = [
      recordTrace(runtime, this.log),
      registry.subscribe(changed),
      registry.nearMissesChanged.subscribe(changed),
      runtime.diagnostics.subscribe(changed),
      runtime.service(RequestLog).changed.subscribe(changed),
      runtime.presenting.subscribe(changed),
      runtime.service(Presenter).drew.subscribe((report) => this.drew.emit(report)),
    ];
    changed();
  }
}
