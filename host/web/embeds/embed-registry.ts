import { Signal } from '../../../native-components/base/signal.js';
import type { MissReason } from '../../../web-content/tags/rule.js';
import type { NativeEmbedMouseInfo, NativeEmbedTouchInfo } from './input/embed-input-events.js';
import type {
  NativeEmbedDataInfo,
  NativeEmbedParamDataInfo,
  NativeEmbedVisibilityInfo,
} from './embed-events.js';
import type { EmbedHost } from './embed-host.js';
import type { Embed } from './embed.js';

/** An element that looks meant for same-layer rendering, and is not a same-layer tag. */
export interface NearMiss {
  readonly host: EmbedHost;
  readonly element: HTMLElement;
  readonly tag: string;
  readonly id: string;
  readonly type: string;
  readonly reason: MissReason | 'too-many-tags' | 'too-many-params';
  readonly message: string;
  readonly cure: string;
}

interface AnsweredInput {
  readonly embed: Embed;
  readonly answer: { readonly result: boolean; readonly stopPropagation: boolean };
  readonly receiver: 'component' | 'page' | 'both';
}

/** One callback of a Web, whether or not the app listens for it. */
export type EmbedRecord =
  | { readonly kind: 'lifecycle'; readonly embed: Embed; readonly event: NativeEmbedDataInfo }
  | { readonly kind: 'visibility'; readonly embed: Embed; readonly event: NativeEmbedVisibilityInfo }
  | { readonly kind: 'params'; readonly embed: Embed; readonly event: NativeEmbedParamDataInfo }
  | ({ readonly kind: 'gesture'; readonly event: NativeEmbedTouchInfo } & AnsweredInput)
  | ({ readonly kind: 'mouse'; readonly event: NativeEmbedMouseInfo } & AnsweredInput)
  | { readonly kind: 'page'; readonly host: EmbedHost; readonly name: string; readonly event: unknown };

/** An app's same-layer tags as they are now, and its Web callbacks as they happen. It keeps no history. */
export class EmbedRegistry {
  /** Fires when `nearMisses` has changed. */
  readonly nearMissesChanged = new Signal();
  private readonly live = new Map<string, Embed>();
  private readonly missesByPage = new Map<object, readonly NearMiss[]>();
  private readonly records = new Signal<[EmbedRecord]>();

  /** In order of CREATE. An embed is here already at its CREATE, and gone at its DESTROY. */
  get embeds(): Embed[] {
    return [...this.live.values()];
  }

  get nearMisses(): NearMiss[] {
    return [...this.missesByPage.values()].flat();
  }

  get(embedId: string): Embed | undefined {
    return this.live.get(embedId);
  }

  add(embed: Embed): void {
    this.live.set(embed.embedId, embed);
  }

  remove(embed: Embed): void {
    this.live.delete(embed.embedId);
  }

  /** Replaces the near misses of one page. */
  setNearMisses(page: object, misses: readonly NearMiss[]): void {
    if (misses.length > 0) this.missesByPage.set(page, misses);
    else if (!this.missesByPage.delete(page)) return;
    this.nearMissesChanged.emit();
  }

  record(entry: EmbedRecord): void {
    this.records.emit(entry);
  }

  /** Hears later records until the returned function is called. */
  subscribe(listener: (entry: EmbedRecord) => void): () => void {
    return this.records.subscribe(listener);
  }
}
