import { onTestFinished } from 'vitest';
import { Relay } from '../relay/relay.js';
import { startUpstream } from './serve-folder.js';

/** A relay for which every name leads to loopback, so that no test can reach another machine. */
export async function startRelay(allow: string[]) {
  const lookedUp: string[] = [];
  const relay = new Relay(
    allow,
    async (name) => (lookedUp.push(name), [{ address: '127.0.0.1', family: 4 }]),
  );
  onTestFinished(() => relay.close());
  const { origin, server } = await startUpstream((request, response) => void relay.answer(request, response));
  server.on('upgrade', (request, socket, head) => relay.upgrade(request, socket, head));
  return { origin, lookedUp, settings: { ...relay.settings, url: origin + relay.settings.url } };
}
