export { DataPanel, DataPanelType } from './data-panel.js';
export { Gauge } from './gauge.js';
export { AnimationStatus, ImageAnimator, type ImageFrameInfo } from './image-animator.js';
export { QRCode } from './qr-code.js';
export { TextClock, TextClockController } from './text-clock.js';
export { TextTimer, TextTimerController } from './text-timer.js';
