import {
  Column,
  component,
  CustomComponent,
  ForEach,
  FontWeight,
  HorizontalAlign,
  HoverEffect,
} from '../../../index.js';
import { type DragEvent, type State, state, Text, UnifiedData, unifiedDataChannel } from '../../../index.js';

interface Item {
  readonly name: string;
  readonly color: string;
  readonly packed: boolean;
}

export const PACKING_LIST: readonly Item[] = [
  { name: 'Passport', color: '#0a59f7', packed: false },
  { name: 'Camera', color: '#7a3bdc', packed: false },
  { name: 'Sun hat', color: '#c2410c', packed: false },
  { name: 'Tickets', color: '#0f766e', packed: true },
];

function chip({ name, color }: Item): void {
  Text(name)
    .width('100%')
    .padding({ left: 12, top: 8, bottom: 8 })
    .fontSize(14)
    .fontWeight(FontWeight.Medium)
    .fontColor('#ffffff')
    .borderRadius(10)
    .backgroundColor(color)
    .hoverEffect(HoverEffect.Scale)
    .onDragStart((event) => {
      event.setData(
        new UnifiedData(Object.assign(new unifiedDataChannel.PlainText(), { textContent: name })),
      );
    });
}

/** One of two tags that hand items to each other. */
export const Tray = component(
  class Tray extends CustomComponent<{ packed: boolean; items: State<readonly Item[]> }> {
    isTarget = state(false);

    take(event: DragEvent): void {
      const { packed, items } = this.props;
      const name = event.getData().getRecords()[0]?.getValue();
      items.value = items.value.map((item) => (item.name === name ? { ...item, packed } : item));
      this.isTarget.value = false;
    }

    build(): void {
      const { packed, items } = this.props;
      Column({ space: 6 }, () => {
        Text(packed ? 'Packed' : 'To pack')
          .fontSize(12)
          .fontColor('#56616e');
        ForEach(
          items.value.filter((item) => item.packed === packed),
          chip,
          ({ name }) => name,
        );
      })
        .size({ width: '100%', height: '100%' })
        .alignItems(HorizontalAlign.Start)
        .padding(10)
        .backgroundColor(this.isTarget.value ? '#d3e2ff' : '#ffffff')
        .onDragEnter(() => (this.isTarget.value = true))
        .onDragLeave(() => (this.isTarget.value = false))
        .onDrop((event) => this.take(event));
    }
  },
);
