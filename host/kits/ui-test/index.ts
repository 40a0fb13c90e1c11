// `@ohos.UiTest`. `BY`, `UiDriver` and `UiComponent` are its names up to API 8.
export { MouseButton } from './actions.js';
export { Component, Component as UiComponent } from './component.js';
export { DisplayRotation } from './device.js';
export { Driver, Driver as UiDriver, UiDirection } from './driver.js';
export { MatchPattern, ON, ON as BY, On, On as By } from './on.js';
export { PointerMatrix } from './pointer-matrix.js';
export { UiWindow, WindowMode } from './ui-window.js';
