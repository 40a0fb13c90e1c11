import { args, options, reference } from '../../attributes/attribute-table.js';
import { fontAttributes } from '../../attributes/font-attributes.js';
import type { ResourceColor } from '../../base/color.js';
import type { Rect } from '../../../geometry/plane.js';
import type { Length } from '../../base/length.js';
import { type ResourceStr, toText } from '../../base/resource.js';
import { theme } from '../../base/theme.js';
import { defineComponent } from '../../building/define-component.js';
import type { Semantics } from '../../focus/semantics.js';
import { FontWeight, TextAlign } from '../../text/font.js';
import { TextBlock } from '../../text/text-block.js';
import type { Values } from '../../tree/attribute.js';
import type { CommonValues } from '../../tree/open-interfaces.js';
import type { SearchController } from './controllers.js';
import { editingAttributes } from './editing-attributes.js';
import {
  type CancelButtonOptions,
  EnterKeyType,
  type IconOptions,
  type SubmitEvent,
} from './editing-options.js';
import { cancelButton, type FieldButton, placeButtons } from './field-buttons.js';
import { iconOf } from './field-icons.js';
import { FieldNode } from './field-node.js';

export interface SearchOptions {
  value?: ResourceStr;
  placeholder?: ResourceStr;
  /** The `src` of `searchIcon` outranks it. */
  icon?: ResourceStr;
  controller?: SearchController;
}

export interface SearchButtonOptions {
  fontSize?: Length;
  fontColor?: ResourceColor;
  /** Whether it fades and does nothing while there is no text. */
  autoDisable?: boolean;
}

const searchAttributes = {
  ...editingAttributes,
  textFont: fontAttributes.font,
  onSubmit: reference<(value: string, event: SubmitEvent) => void>(),
  searchButton: args<[label: ResourceStr, options?: SearchButtonOptions]>('layout', {
    takes: ['value', ['fontSize', 'fontColor', 'autoDisable']],
  }),
  searchIcon: options<IconOptions>(['size', 'color', 'src']),
  cancelButton: options<CancelButtonOptions>(['style', 'icon']),
};

const ICON_GAP = 8;
const LABEL_PADDING = 12;
const DIVIDER_HEIGHT = 16;

type SearchValues = CommonValues & Values<typeof searchAttributes>;

class SearchNode extends FieldNode {
  declare args: [options?: SearchOptions];
  private readonly label: TextBlock = new TextBlock(this);

  override get values(): SearchValues {
    return super.values;
  }

  override get textOption(): 'value' {
    return 'value';
  }

  override get semantics(): Semantics {
    return { role: 'searchbox' };
  }

  protected get usualEnterKey(): EnterKeyType {
    return EnterKeyType.Search;
  }

  protected override defaults(): CommonValues {
    return { ...this.usualLook, padding: { left: 12, right: 12 } };
  }

  protected override furnish(area: Rect): Rect {
    const { searchIcon } = this.values;
    const icon = { ...iconOf(this, 'search', searchIcon), src: searchIcon?.src ?? this.args[0]?.icon };
    const lead = icon.size + ICON_GAP;
    const buttons = [
      {
        name: 'Search icon',
        icon,
        leadsAt: area.x - ICON_GAP,
        width: lead + ICON_GAP,
        click: () => this.submit(),
      },
      cancelButton(this, this.editor, this.values.cancelButton),
      this.searchButton(area.width / 2),
    ];
    return placeButtons(this, buttons, { ...area, x: area.x + lead, width: area.width - lead });
  }

  protected submitted(event: SubmitEvent): void {
    this.emit('onSubmit', this.values.onSubmit, event.text, event);
  }

  private searchButton(widest: number): FieldButton | undefined {
    const [given, { fontSize = 14, fontColor = theme.brand, autoDisable = false } = {}] =
      this.values.searchButton ?? [];
    const name = toText(given);
    if (!name) return undefined;
    const isOff = autoDisable && !this.editor.text;
    const { width } = this.label.layOutLabel(name, { size: fontSize, weight: FontWeight.Medium }, widest);
    return {
      name,
      width: Math.ceil(width) + 2 * LABEL_PADDING,
      click: () => isOff || this.submit(),
      paint: (brush) => {
        const top = brush.snap((brush.size.height - DIVIDER_HEIGHT) / 2);
        brush
          .shapes()
          .rect(0, top, 1 / brush.resolution, DIVIDER_HEIGHT)
          .fill(this.color(theme.divider));
        this.label.place(brush.bounds, TextAlign.Center);
        for (const sprite of this.label.paintLabel(brush, fontColor))
          sprite.alpha = isOff ? theme.disabledOpacity : 1;
      },
    };
  }
}

/** A TextInput with a search icon, a button that clears it and, on request, one that submits. */
export const Search = /* @__PURE__ */ defineComponent('Search', SearchNode, searchAttributes, [
  ['value', 'placeholder', 'controller', 'icon'],
]);
