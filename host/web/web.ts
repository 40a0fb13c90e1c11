import type { Attributes } from '../../native-components/attributes/common-attributes.js';
import { biggest, type Constraints } from '../../native-components/base/constraints.js';
import { describeError } from '../../native-components/base/diagnostics.js';
import type { Size } from '../../geometry/plane.js';
import { type ResourceStr, toText } from '../../native-components/base/resource.js';
import { defineComponent } from '../../native-components/building/define-component.js';
import type { BuiltInFocus } from '../../native-components/focus/built-in-focus.js';
import type { BuiltInInput } from '../../native-components/input/built-in-input.js';
import type { Semantics } from '../../native-components/focus/semantics.js';
import type { Brush, Paints } from '../../native-components/paint/brush.js';
import type { CommonValues } from '../../native-components/tree/open-interfaces.js';
import { type Previous, UINode } from '../../native-components/tree/ui-node.js';
import { attachController } from './controller/attachment.js';
import { WebviewController } from './controller/webview-controller.js';
import { reportLoadError } from './pages/load-failures.js';
import { RenderMode, WebLayoutMode } from './web-switches.js';
import { leaveParking, park } from './pages/parking.js';
import { webAttributes } from './web-attributes.js';
import { holdEngine } from './web-engine.js';
import { WebView } from './web-view.js';

export interface WebOptions {
  /** The first page. Empty loads nothing. */
  src: ResourceStr;
  controller: WebviewController;
  renderMode?: RenderMode;
  /** Gives a diagnostic: pages share the host's cookies and storage either way. */
  incognitoMode?: boolean;
}

export type WebAttribute = Attributes<typeof webAttributes>;

/** Keeps a WebView in step with the component: its controller, attributes, place and lifetime. */
class WebNode extends UINode<typeof webAttributes, [options: WebOptions]> implements Paints {
  /** A hidden Web still loads and runs its page. */
  override readonly paintsWhileHidden = true;
  override readonly semantics: Semantics = { native: true };
  override readonly focus: BuiltInFocus = {
    focusable: true,
    leaf: true,
    ownBox: true,
    page: true,
    changed: (isFocused) => this.view.focusChanged(isFocused),
  };
  private readonly view: WebView = new WebView(this);
  override readonly input: BuiltInInput = this.view.nestedScroll;
  private readonly attributeProxies = new Set<string>();
  private detachController: (() => void) | undefined;
  private releaseEngine: (() => void) | undefined;
  private stopFollowingScreen: (() => void) | undefined;
  private stopFollowingLayout: (() => void) | undefined;
  private lastPlace = '';
  private loadedSrc: string | undefined;

  private get options(): Partial<WebOptions> {
    return this.args[0] ?? {};
  }

  get pageElement(): HTMLElement {
    return this.view.element;
  }

  focusPage(): void {
    this.view.focusWeb();
  }

  override paint(brush: Brush): void {
    brush.element(this.view.element, { area: this.contentArea });
  }

  protected override defaults(): CommonValues {
    return { backgroundColor: '#ffffff' };
  }

  override restyle(): void {
    super.restyle();
    this.view.fitPages();
  }

  protected override measure(room: Constraints): Size {
    const size = biggest(room);
    return this.values.layoutMode === WebLayoutMode.FIT_CONTENT
      ? { ...size, height: this.view.contentHeight }
      : size;
  }

  protected override created(): void {
    this.releaseEngine = holdEngine();
    this.stopFollowingScreen = this.runtime.screenChanged.subscribe(() => {
      for (const { page } of this.view.navigator.visits) page?.deviceChanged();
      this.view.fitPages();
    });
    this.takeController();
    this.applySettings();
  }

  protected override updated({ args: [before] }: Previous<this>): void {
    const { src, controller } = this.options;
    if (controller !== before?.controller) this.takeController();
    else if (toText(src) !== toText(before?.src)) this.followSrc();
    this.applySettings();
    for (const { page } of this.view.navigator.visits) page?.settingsChanged();
    this.view.fitPages();
  }

  protected override attached(): void {
    this.stopFollowingLayout = this.scene?.laidOut.subscribe(() => {
      const place = JSON.stringify([this.contentArea, this.toWindow()]);
      if (place !== this.lastPlace) this.view.fitPages();
      this.lastPlace = place;
    });
  }

  protected override detached(): void {
    this.stopFollowingLayout?.();
    if (this.view.element.isConnected && this.view.element.ownerDocument === document)
      park(this.view.element);
  }

  protected override disposed(): void {
    this.stopFollowingScreen?.();
    this.view.navigator.dispose();
    leaveParking(this.view.element);
    this.detachController?.();
    this.releaseEngine?.();
  }

  /** The app may register proxies, or load a page in place of `src`, when it hears of the attachment. */
  private takeController(): void {
    const { controller } = this.options;
    this.detachController?.();
    if (controller instanceof WebviewController)
      this.detachController = attachController(controller, this.view);
    else
      this.report(
        'controller-missing',
        'it has no controller.',
        'Pass { src, controller: new WebviewController() }.',
      );
    const { navigator } = this.view;
    this.runtime.afterLayout(() => {
      if (this.isDisposed) return;
      if (!this.scene) park(this.view.element);
      this.view.emit('onControllerAttached', undefined);
      if (navigator.isNavigating) this.loadedSrc = toText(this.options.src);
      else if (toText(this.options.src) !== this.loadedSrc) this.loadSrc();
    });
  }

  private followSrc(): void {
    const message = 'its src changed. The new page loads here, but a device does not follow src.';
    this.report('src-changed', message, 'Call controller.loadUrl(url).', 'portability');
    this.runtime.afterLayout(() => this.loadSrc());
  }

  private loadSrc(): void {
    const { src = '' } = this.options;
    this.loadedSrc = toText(src);
    if (this.isDisposed || !this.loadedSrc.trim()) return;
    try {
      this.view.navigator.navigate({ url: this.view.resolveUrl(src) });
    } catch (error) {
      reportLoadError(
        this.view,
        { url: this.loadedSrc },
        'ERR_INVALID_URL',
        describeError(error),
        "Correct the Web's src.",
      );
    }
  }

  private reportUnmetSettings(): void {
    const { initialScale, zoomAccess, enableNativeEmbedMode } = this.values;
    if (enableNativeEmbedMode && initialScale && initialScale !== 100) this.view.reportZoom('initialScale');
    if (enableNativeEmbedMode && zoomAccess) this.view.reportZoom('zoomAccess(true)');
    if (enableNativeEmbedMode && this.options.renderMode === RenderMode.SYNC_RENDER) {
      const message = 'a device does not support RenderMode.SYNC_RENDER together with same-layer rendering.';
      this.report('sync-render-unsupported', message, 'Leave renderMode out.', 'portability');
    }
    const unmet = [
      this.values.domStorageAccess === false && 'domStorageAccess(false)',
      this.options.incognitoMode && 'incognitoMode',
    ];
    for (const setting of unmet.filter(Boolean)) {
      const message = `${setting} has no effect here, where the browser's own settings apply.`;
      this.report('switch-ignored', message, 'Try the page on a device.', 'portability');
    }
  }

  private applySettings(): void {
    const { javaScriptProxy: proxy } = this.values;
    this.reportUnmetSettings();
    void this.view.features.load();
    // As on a device, the attribute registers once: it neither updates nor undoes deleteJavaScriptRegister.
    if (!proxy || this.attributeProxies.has(proxy.name)) return;
    this.attributeProxies.add(proxy.name);
    this.emit('javaScriptProxy', () => this.view.proxies.register(proxy));
  }
}

/** Shows a web page, whose `<embed>` and `<object>` tags may be drawn by components. It fills its parent. */
export const Web: (options: WebOptions) => WebAttribute = /* @__PURE__ */ defineComponent(
  'Web',
  WebNode,
  webAttributes,
  [['src', 'controller', 'renderMode', 'incognitoMode']],
);
