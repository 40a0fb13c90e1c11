import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:https';
import { onTestFinished } from 'vitest';

/** One value in DER, of under 256 bytes. */
function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  return Buffer.from([tag, ...(content.length < 128 ? [] : [0x81]), content.length, ...content]);
}

/** The least X.509 certificate that TLS takes, made anew so that no key is kept in the repository. */
function makeCertificate() {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
  const ed25519 = sequence(der(0x06, Buffer.from([43, 101, 112])));
  const name = sequence(
    der(0x31, sequence(der(0x06, Buffer.from([85, 4, 3])), der(0x0c, Buffer.from('localhost')))),
  );
  const validity = sequence(
    ...['200101000000Z', '491231000000Z'].map((time) => der(0x17, Buffer.from(time))),
  );
  const key = publicKey.export({ type: 'spki', format: 'der' });
  const signed = sequence(der(0x02, Buffer.from([1])), ed25519, name, validity, name, key);
  const certificate = sequence(signed, ed25519, der(0x03, Buffer.from([0]), sign(null, signed, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
    cert: `-----BEGIN CERTIFICATE-----\n${certificate.toString('base64')}\n-----END CERTIFICATE-----`,
  };
}

export async function startSelfSigned(listener) {
  const server = createServer(makeCertificate(), listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `https://127.0.0.1:${server.address().port}` };
}
