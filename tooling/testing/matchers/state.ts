// Matchers of how a tag is now.
import type { ExpectMatcherState } from '@playwright/test';
import type { TagState, Topmost } from '../../../host/devtools/probe/types.js';
import type { Point, Size } from '../../../geometry/plane.js';
import { centerOf, type EmbedLocator, toViewport } from '../embed-locator.js';
import { type MatcherOptions, needEmbed, type Observation, type Result, runCheck } from './run-check.js';

export interface ToleranceOptions extends MatcherOptions {
  /** In px. 0 by default. */
  tolerance?: number;
}

export interface PositionOptions extends MatcherOptions {
  /** In the tag's own CSS px. Its center by default. */
  position?: Point;
}

/** A check of the one live tag that the subject names. */
function checkTag(
  state: ExpectMatcherState,
  subject: unknown,
  [name, expected, options]: [name: string, expected: string, options: MatcherOptions | undefined],
  judge: (tag: TagState, embed: EmbedLocator) => Observation | Promise<Observation>,
): Result {
  needEmbed(name, subject);
  const observe = async (): Promise<Observation> => {
    const tag = await subject.context.probe.find(subject.query);
    return typeof tag === 'string' ? { holds: undefined, received: tag } : judge(tag, subject);
  };
  return runCheck(state, subject, { name, expected, options, observe });
}

function checkNumbers<Key extends string>(
  state: ExpectMatcherState,
  subject: unknown,
  [name, expected, options]: [
    name: string,
    expected: Partial<Record<Key, number>>,
    options: ToleranceOptions | undefined,
  ],
  keys: readonly Key[],
  read: (tag: TagState) => Record<Key, number>,
): Result {
  const given = keys.filter((key) => typeof expected?.[key] === 'number');
  if (given.length === 0)
    throw new TypeError(`${name} takes { ${keys.join(', ')} }, or either alone, in px.`);
  const show = (numbers: Partial<Record<Key, number>>, shown: readonly Key[]): string =>
    shown.map((key) => `${key} ${numbers[key]} px`).join(', ');
  return checkTag(state, subject, [name, show(expected, given), options], (tag) => ({
    holds: given.every((key) => Math.abs(read(tag)[key] - expected[key]!) <= (options?.tolerance ?? 0)),
    received: show(read(tag), keys),
  }));
}

async function topmostOf(
  { context: { probe } }: EmbedLocator,
  tag: TagState,
  position?: Point,
  selector?: string,
): Promise<Topmost> {
  const box = await probe.ask('box', tag.embedId);
  if (!box) return { description: 'nothing: the tag has just been destroyed', matches: false };
  return probe.ask('topmostAt', toViewport(box, position ?? centerOf(box)), selector);
}

const where = (position: Point | undefined): string =>
  position ? `at ${position.x},${position.y}` : 'at its center';

/** What `onNativeEmbedVisibilityChange` last said of the tag. */
export function toBeReportedVisible(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  options?: MatcherOptions,
): Result {
  return checkTag(this, subject, ['toBeReportedVisible', 'visible', options], ({ visible }) => ({
    holds: visible,
    received: visible ? 'visible' : 'hidden',
  }));
}

/** The size last reported to the app, in px. */
export function toHaveSize(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  size: Partial<Size>,
  options?: ToleranceOptions,
): Result {
  return checkNumbers(this, subject, ['toHaveSize', size, options], ['width', 'height'], ({ info }) => info);
}

/** The position last reported to the app, in px from the Web's top left. */
export function toHavePosition(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  position: Partial<Point>,
  options?: ToleranceOptions,
): Result {
  return checkNumbers(
    this,
    subject,
    ['toHavePosition', position, options],
    ['x', 'y'],
    ({ info }) => info.position,
  );
}

/** That input at a point of the tag would land on the tag. */
export function toBeOnTop(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  options?: PositionOptions,
): Result {
  const expected = `the tag on top ${where(options?.position)}`;
  return checkTag(this, subject, ['toBeOnTop', expected, options], async (tag, embed) => {
    const { embedId, description } = await topmostOf(embed, tag, options?.position);
    return { holds: embedId === tag.embedId, received: description };
  });
}

/** That another tag, or web content that matches a CSS selector, is on top at a point of the tag. */
export function toBeCoveredBy(
  this: ExpectMatcherState,
  subject: EmbedLocator,
  cover: EmbedLocator | string,
  options?: PositionOptions,
): Result {
  const expected = `${cover.toString()} on top ${where(options?.position)}`;
  return checkTag(this, subject, ['toBeCoveredBy', expected, options], async (tag, embed) => {
    const other = typeof cover === 'string' ? undefined : await cover.context.probe.find(cover.query);
    if (typeof other === 'string') return { holds: undefined, received: other };
    const top = await topmostOf(embed, tag, options?.position, other ? undefined : cover.toString());
    const isCover = other ? top.embedId === other.embedId : top.matches;
    return { holds: isCover && top.embedId !== tag.embedId, received: top.description };
  });
}
