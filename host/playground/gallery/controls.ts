import {
  Axis,
  Blank,
  Button,
  ButtonRole,
  ButtonStyleMode,
  ButtonType,
  Checkbox,
  CheckboxGroup,
  CheckBoxShape,
  Color,
  Column,
  ControlSize,
  Divider,
  Image,
  ImageFit,
  ImageRenderMode,
  ImageRepeat,
  LinearGradient,
  LineCapStyle,
  LoadingProgress,
  Progress,
  ProgressStatus,
  ProgressType,
  promptAction,
  Radio,
  RadioIndicatorType,
  Row,
  Select,
  Slider,
  SliderStyle,
  state,
  Text,
  Toggle,
  ToggleType,
} from '../../index.js';
import type { GalleryScene } from '../demo.js';
import { BLUE, card, LANDSCAPE, STAR } from './parts/card.js';

const CITIES = ['Chengdu', 'Hangzhou', 'Lisbon', 'Nairobi', 'Oslo', 'Valparaíso'].map((value) => ({ value }));

/** A PNG of four squares, because an SVG is neither repeated nor made gray. */
const CHECKS =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAABAAAAAQCAIAAACQkWg2AAAAKklEQVR42mPkivzOgA18zXHDKs7EQCIY1UAMYPx/1BarBPeUXaOhRD8NADNZBno89nxxAAAAAElFTkSuQmCC';

function row(children: () => void): void {
  Row({ space: 8 }, children).width('100%');
}

function labelled(label: string, control: () => { accessibilityText(text: string): unknown }): void {
  control().accessibilityText(label);
  Text(label).fontSize(14).accessibilityLevel('no');
}

export default [
  {
    title: 'Button, showToast',
    height: 172,
    create: () => () =>
      card(() => {
        row(() => {
          Button('Toast').onClick(() => promptAction.showToast({ message: 'Saved to your list' }));
          Button('Normal', { buttonStyle: ButtonStyleMode.NORMAL });
          Button('Textual', { buttonStyle: ButtonStyleMode.TEXTUAL });
        });
        row(() => {
          Button('Square', { type: ButtonType.Normal });
          Button({ type: ButtonType.Circle }, () =>
            Image(STAR).width(20).fillColor(Color.White),
          ).accessibilityText('Favourite');
          Button({ type: ButtonType.Capsule }, () =>
            Row({ space: 4 }, () => {
              LoadingProgress().width(24).color(Color.White);
              Text('Sending').fontColor(Color.White);
            }),
          ).size({ width: 130, height: 40 });
        });
        row(() => {
          Button('Delete', { role: ButtonRole.ERROR });
          Button('Disabled').enabled(false);
          Button('Small', { controlSize: ControlSize.SMALL });
        });
      }),
  },
  {
    title: 'Toggle, Checkbox, CheckboxGroup, Radio',
    height: 166,
    create: () => () =>
      card(() => {
        row(() => {
          Toggle({ type: ToggleType.Switch, isOn: true }).accessibilityText('Wi-Fi');
          Toggle({ type: ToggleType.Switch }).accessibilityText('Bluetooth');
          Toggle({ type: ToggleType.Checkbox, isOn: true }).accessibilityText('Remember');
          Toggle({ type: ToggleType.Button, isOn: true }, () => Text('Vegan').fontSize(12));
          Toggle({ type: ToggleType.Button }, () => Text('Spicy').fontSize(12));
        });
        row(() => {
          labelled('All', () =>
            CheckboxGroup({ group: 'extras' }).checkboxShape(CheckBoxShape.ROUNDED_SQUARE),
          );
          labelled('Milk', () => Checkbox({ name: 'milk', group: 'extras' }).select(true));
          labelled('Sugar', () => Checkbox({ name: 'sugar', group: 'extras' }));
        });
        row(() => {
          labelled('Small', () => Radio({ value: 'S', group: 'cup' }));
          labelled('Medium', () => Radio({ value: 'M', group: 'cup' }).checked(true));
          labelled('Large', () => Radio({ value: 'L', group: 'cup' }));
        });
        row(() => {
          labelled('Dot', () =>
            Radio({ value: 'dot', group: 'look', indicatorType: RadioIndicatorType.DOT }).checked(true),
          );
          labelled('Star', () =>
            Checkbox({ indicatorBuilder: () => Image(STAR).width(14).fillColor(Color.White) }).select(true),
          );
          labelled('Disabled', () => Checkbox().select(true).enabled(false));
        });
      }),
  },
  {
    title: 'Slider',
    height: 196,
    create() {
      const volume = state(40);
      const warmth = new LinearGradient([
        { color: '#86c1ff', offset: 0 },
        { color: '#ed6f21', offset: 1 },
      ]);
      return () =>
        card(() =>
          row(() => {
            Column(() => {
              Slider({ value: volume.value })
                .accessibilityText('Volume')
                .onChange((value) => (volume.value = value));
              Slider({ value: 60, step: 20, style: SliderStyle.InSet })
                .showSteps(true)
                .showTips(true)
                .accessibilityText('Brightness');
              Slider({ value: 70 })
                .trackColor(warmth)
                .selectedColor(Color.Transparent)
                .accessibilityText('Warmth');
              Slider({ value: volume.value, style: SliderStyle.NONE }).accessibilityText('Position');
            }).layoutWeight(1);
            Slider({ value: volume.value, direction: Axis.Vertical, reverse: true })
              .height(160)
              .accessibilityText('Level');
          }),
        );
    },
  },
  {
    title: 'Select, Blank, Divider',
    height: 122,
    create: () => () =>
      card(() => {
        row(() => {
          Text('Departure');
          Blank();
          Select(CITIES).selected(2).value('Lisbon').accessibilityText('Departure');
        });
        Divider();
        row(() => {
          Text('Arrival');
          Divider().vertical(true).height(20).strokeWidth(3).color(BLUE).lineCap(LineCapStyle.Round);
          Blank().color('#dde6f8');
          Select(CITIES)
            .value('Choose')
            .controlSize(ControlSize.SMALL)
            .optionHeight(170)
            .accessibilityText('Arrival');
        });
      }),
  },
  {
    title: 'Progress, LoadingProgress',
    height: 154,
    create() {
      const done = state(35);
      const progress = (type: ProgressType) =>
        Progress({ value: done.value, type }).accessibilityText(ProgressType[type]);
      return () =>
        card(() => {
          progress(ProgressType.Linear).style({ strokeWidth: 6 });
          row(() => {
            progress(ProgressType.Ring).width(52).style({ strokeWidth: 8 });
            progress(ProgressType.ScaleRing).width(52).style({ strokeWidth: 8, scaleCount: 24 });
            progress(ProgressType.Eclipse).width(52);
            progress(ProgressType.Ring).width(52).style({ status: ProgressStatus.LOADING });
            LoadingProgress().width(52);
          });
          row(() => {
            progress(ProgressType.Capsule).layoutWeight(1).style({ showDefaultPercentage: true });
            Button('Advance').onClick(
              () => (done.value = done.value >= 100 ? 0 : Math.min(100, done.value + 20)),
            );
          });
        });
    },
  },
  {
    title: 'Image',
    height: 178,
    create: () => () => {
      const tile = (source: string) => Image(source).size({ width: 68, height: 68 }).borderRadius(12);
      card(() => {
        row(() => {
          for (const fit of [ImageFit.Cover, ImageFit.Contain, ImageFit.Fill, ImageFit.BOTTOM_START]) {
            tile(LANDSCAPE).objectFit(fit).backgroundColor('#f1f3f5').accessibilityText(ImageFit[fit]);
          }
        });
        row(() => {
          tile(CHECKS).borderRadius(34).renderMode(ImageRenderMode.Template);
          tile(STAR).fillColor('#ed9d21');
          tile(CHECKS).objectFit(ImageFit.None).objectRepeat(ImageRepeat.XY);
          tile('data:image/png,broken').onError(({ message }) => console.info(message));
        });
      });
    },
  },
] satisfies GalleryScene[];
