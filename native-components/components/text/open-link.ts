import type { UINode } from '../../tree/ui-node.js';

/** Opens an address in a new tab, which stands for the device's browser. */
export function openLink(node: UINode, address: string): void {
  if (/^(https?|mailto|tel):/i.test(address.trim()))
    return void open(address, '_blank', 'noopener,noreferrer');
  node.report(
    'bad-value',
    `${JSON.stringify(address.slice(0, 200))} is not an address that a browser can open.`,
    'Give one that starts with https:, http:, mailto: or tel:.',
  );
}
