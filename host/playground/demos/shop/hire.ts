import {
  Blank,
  Column,
  Divider,
  FontWeight,
  Row,
  Select,
  Slider,
  state,
  Text,
  Toggle,
  ToggleType,
} from '../../../index.js';

export const ACCENT = '#b8420f';

const DAYS = ['Thursday', 'Friday', 'Saturday'];
const [TENT_PER_NIGHT, BAGS_PER_NIGHT] = [18, 6];

function line(label: string, control: () => void): void {
  Row(() => {
    Text(label).fontSize(15);
    Blank();
    control();
  }).size({ width: '100%', height: 52 });
}

/** What is being hired, and the card that changes it. */
export class Hire {
  private readonly day = state(1);
  private readonly nights = state(2);
  private readonly withBags = state(false);

  constructor(private readonly changed: () => void) {}

  get quote(): { total: string; terms: string } {
    const total = this.nights.value * (TENT_PER_NIGHT + (this.withBags.value ? BAGS_PER_NIGHT : 0));
    return { total: `€${total}`, terms: `${this.length} from ${DAYS[this.day.value]}` };
  }

  private get length(): string {
    return this.nights.value === 1 ? '1 night' : `${this.nights.value} nights`;
  }

  build(): void {
    const set =
      <T>(choice: { value: T }) =>
      (value: T): void => {
        choice.value = value;
        this.changed();
      };
    Column(() => {
      line('Collect on', () =>
        Select(DAYS.map((value) => ({ value })))
          .selected(this.day.value)
          .value(DAYS[this.day.value])
          .selectedOptionFontColor(ACCENT)
          .selectedOptionBgColor('#fbe7dc')
          .accessibilityText('Collect on')
          .onSelect(set(this.day)),
      );
      Divider().margin({ top: 4 }).color('#14182431');
      line('Keep it for', () => Text(this.length).fontSize(15).fontWeight(FontWeight.Bold));
      Slider({ value: this.nights.value, min: 1, max: 7 })
        .showSteps(true)
        .selectedColor(ACCENT)
        .accessibilityText('Nights')
        .onChange(set(this.nights));
      Divider().margin({ top: 4 }).color('#14182431');
      line(`Sleeping bags, €${BAGS_PER_NIGHT} a night`, () =>
        Toggle({ type: ToggleType.Switch, isOn: this.withBags.value })
          .selectedColor(ACCENT)
          .accessibilityText('Sleeping bags')
          .onChange(set(this.withBags)),
      );
    }).padding({ left: 16, right: 16, top: 8 });
  }
}
