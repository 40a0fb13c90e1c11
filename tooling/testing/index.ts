// `same-layer/testing`: Playwright Test, with fixtures and matchers for same-layer tags.
export type { TagState } from '../../host/devtools/probe/types.js';
export type { TraceEntry } from '../../host/devtools/trace/format.js';
export type { SystemSettings } from '../../host/screen/system-settings.js';
export type { EmbedLocator } from './embed-locator.js';
export { type SameLayerOptions, test } from './fixtures.js';
export { expect } from './matchers/index.js';
export type { AppTarget, OpenOptions, TestApp } from './test-app.js';
export type { Route, RouteHandler, RouteRequest, RouteResponse, RouteUrl } from './routes.js';
export type { Answers, PickedFile } from './system-answers.js';
