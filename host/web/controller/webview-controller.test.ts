import { expect, it } from 'vitest';
import { reasonFor } from '../../../tooling/arkts/sdk/reasons.js';
import { SDK_WEB_ATTRIBUTES } from '../../../tooling/arkts/sdk/web-attributes.js';
import { webAttributes } from '../web-attributes.js';
import { WebviewController } from './webview-controller.js';

/** Arguments of the right types, for the methods that look at those first. */
const ARGUMENTS = {
  searchAllAsync: ['a'],
  searchNext: [true],
  pageUp: [true],
  pageDown: [true],
  slideScroll: [1, 1],
};
const NEED_NO_WEB = ['constructor', 'getAttachState', 'on', 'off', 'waitForAttached'];

it('each method of a controller with no Web throws 17100001', () => {
  const controller = new WebviewController();
  const names = [];
  for (
    let type = WebviewController.prototype;
    Object.hasOwn(type, 'constructor');
    type = Object.getPrototypeOf(type)
  )
    names.push(...Object.getOwnPropertyNames(type).filter((name) => !NEED_NO_WEB.includes(name)));
  const codeOf = (name) => {
    try {
      return controller[name](...(ARGUMENTS[name] ?? []));
    } catch (error) {
      return error.code;
    }
  };
  expect(names.length).toBeGreaterThan(85);
  expect(names.filter((name) => codeOf(name) !== 17100001)).toEqual([]);
});

it("each of the SDK's attributes is there or has a reason, and not both", () => {
  expect(
    [...SDK_WEB_ATTRIBUTES.keys()].filter(
      (name) => name in webAttributes === Boolean(reasonFor(`Web.${name}`)),
    ),
  ).toEqual([]);
});
