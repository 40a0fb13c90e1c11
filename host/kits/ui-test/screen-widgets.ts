import { intersect, ORIGIN, type Rect, transformRect } from '../../../geometry/plane.js';
import { toText } from '../../../native-components/base/resource.js';
import { ScrollableNode } from '../../../native-components/components/containers/scrolling/scrollable-node.js';
import { FieldNode } from '../../../native-components/components/editing/field-node.js';
import { FocusManager } from '../../../native-components/focus/focus-manager.js';
import { holdsFocus } from '../../../native-components/focus/focus-tree.js';
import { GestureType } from '../../../native-components/gestures/gesture-events.js';
import { isClickable } from '../../../native-components/input/click.js';
import { bindingsOf } from '../../../native-components/input/gesture-bindings.js';
import { boundsInWindow } from '../../../native-components/tree/node-transform.js';
import type { Runtime } from '../../../native-components/tree/runtime.js';
import type { UINode } from '../../../native-components/tree/ui-node.js';
import { isSpan, textOf } from '../../app/testing/by-key.js';
import { webViewOf } from '../../web/web-view.js';
import { addPageWidgets } from './page-widgets.js';
import { hasArea, type Widget } from './widget.js';

const PAGED = new Set(['Swiper', 'Tabs', 'Web']);

function widgetOf(node: UINode, parent: Widget | undefined, bounds: Rect): Widget {
  const aria = node.semantics?.aria ?? {};
  const checked = aria['checked'] ?? aria['pressed'];
  const gestures = bindingsOf(node, { path: [], beginDrag() {} }).map(
    ({ gesture }) => 'type' in gesture && gesture.type,
  );
  const isField = node instanceof FieldNode;
  const scrolls = node instanceof ScrollableNode;
  return {
    source: node,
    parent,
    bounds,
    type: node.typeName,
    id: node.values.id ?? '',
    text: textOf(node),
    description: toText(node.values.accessibilityDescription),
    hint: isField ? toText(node.options.placeholder) : '',
    clickable: isClickable(node) || isField || gestures.includes(GestureType.TAP_GESTURE),
    longClickable: isField || gestures.includes(GestureType.LONG_PRESS_GESTURE),
    scrollable: scrolls ? node.range > 0 : PAGED.has(node.typeName),
    scrollsAcross: scrolls
      ? !node.axes.vertical
      : node.typeName !== 'Web' && !Reflect.get(node.values, 'vertical'),
    enabled: node.enabled,
    focused: holdsFocus(node) && node.runtime.existingService(FocusManager)?.focused === node,
    selected: aria['selected'] === true,
    checkable: checked !== undefined,
    checked: checked === true,
  };
}

/** All that shows, parents first: the app's components, the pages of its Webs, and the components in their tags. */
export function widgetsOnScreen(runtime: Runtime): Widget[] {
  runtime.flush();
  const widgets: Widget[] = [];
  const surfaces = runtime.surfaces.scenes.filter((scene) => scene.visible);

  function addChildren(outer: UINode, parent: Widget | undefined, clip: Rect): void {
    for (const node of outer.children) {
      if (node.values.visibility || isSpan(node)) continue;
      const bounds = intersect(clip, boundsInWindow(node));
      const widget = hasArea(bounds) ? widgets[widgets.push(widgetOf(node, parent, bounds)) - 1] : undefined;
      const page = webViewOf(node)?.navigator.shown?.frame.element.contentDocument;
      if (widget && page) addPageWidgets(widgets, page, widget);
      for (const scene of surfaces) if (scene.parentNode === node) addChildren(scene.root, widget, bounds);
      addChildren(
        node,
        widget ?? parent,
        node.clips ? intersect(clip, transformRect(node.toWindow(), node.clipArea)) : clip,
      );
    }
  }

  const { width, height } = runtime.screen;
  addChildren(runtime.hostScene.root, undefined, { ...ORIGIN, width, height });
  return widgets;
}
