import { systemArt } from '../project/system-art.js';
import { ts } from '../typescript.js';
import type { Pass } from '../unit.js';

/** Puts a look-alike's SVG beside its name, wherever that is written: an app may keep names in a list. */
export const embedSystemArt: Pass = (node, unit) => {
  if (!ts.isStringLiteralLike(node) || !/^sys\.(symbol|media)\./.test(node.text)) return;
  const { parent } = node;
  // These must stay constants.
  if (ts.isEnumMember(parent) || ('name' in parent && parent.name === node)) return;
  const svg = systemArt(node.text);
  if (svg) unit.wrap(node, '$ets.withArt(', `, ${JSON.stringify(svg)})`);
};
