import { expect, test } from 'vitest';
import { matchQualifiers } from './qualifiers.js';

const PHONE = { language: 'zh-CN', colorMode: 'dark', direction: 'vertical', deviceType: 'phone', dpi: 480 };

test.each([
  [
    'the language outranks the rest',
    'base dark vertical zh_CN zh_CN-dark',
    'zh_CN-dark zh_CN vertical dark base',
  ],
  ['what the device is not is left out', 'base en_US light tablet horizontal zh_TW zh_Hant mcc460', 'base'],
  ['its region is best, then none, then another', 'zh_SG zh zh_CN base', 'zh_CN zh zh_SG base'],
  [
    'a higher density is better than a lower',
    'base mdpi xldpi xxxldpi xxldpi',
    'xxldpi xxxldpi xldpi mdpi base',
  ],
  ['letter case does not count', 'base DARK ZH_cn', 'ZH_cn DARK base'],
])('%s', (_title, folders, expected) => {
  expect(matchQualifiers(folders.split(' '), PHONE).join(' ')).toBe(expected);
});
