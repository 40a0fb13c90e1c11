import { Color } from '../../base/color.js';
import { Row } from '../basic/row-and-column.js';
import { Slider, SliderChangeMode } from '../controls/slider.js';
import { TextAlign } from '../../text/font.js';
import { Text } from '../text/text.js';
import { VideoIcon } from './video-icon.js';
import type { VideoSession } from './video-session.js';

function formatTime(seconds: number): string {
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(seconds < 3600 ? 1 : 0)
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
}

function controlBar(session: VideoSession, fullscreen: boolean, switchScreen: () => void): void {
  const { playing, time, duration } = session.status;
  const clock = (seconds: number): unknown => Text(formatTime(seconds)).fontSize(12).fontColor(Color.White);
  Row(() => {
    VideoIcon(playing ? 'Pause' : 'Play').onClick(() => session.toggle());
    clock(time);
    Slider({ value: time, max: Math.max(1, duration) })
      .layoutWeight(1)
      .margin({ left: 4, right: 4 })
      .enabled(duration > 0)
      .trackColor('#66ffffff')
      .accessibilityText('Position')
      .onChange((position, mode) => {
        if (mode === SliderChangeMode.Moving) session.scrub(position);
        else if (mode === SliderChangeMode.End) session.seek(position);
      });
    clock(duration);
    VideoIcon(fullscreen ? 'Exit full screen' : 'Full screen').onClick(switchScreen);
  })
    .width('100%')
    .position({ left: 0, bottom: 0 })
    .padding({ left: 4, right: 4 })
    .backgroundColor('#99000000');
}

/** Describes what lies over the picture: the notice of a failure, and the control bar. Full screen always has one. */
export function videoOverlay(session: VideoSession, fullscreen: boolean, switchScreen: () => void): void {
  if (session.status.broken)
    Text('This video cannot be played.')
      .fontSize(14)
      .fontColor('#ccffffff')
      .textAlign(TextAlign.Center)
      .margin(16);
  if (fullscreen || session.values.controls !== false) controlBar(session, fullscreen, switchScreen);
}
