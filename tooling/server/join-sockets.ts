import type { ClientRequest } from 'node:http';
import { pipeline, type Duplex } from 'node:stream';

/** Sends a WebSocket's handshake, and joins the browser's socket to the server's once that accepts. */
export function joinSockets(handshake: ClientRequest, socket: Duplex, head: Buffer): void {
  socket.on('close', () => handshake.destroy());
  handshake.on('error', () => socket.destroy());
  handshake.on('response', ({ statusCode, statusMessage }) => {
    socket.end(`HTTP/1.1 ${statusCode} ${statusMessage}\r\nConnection: close\r\n\r\n`);
  });
  handshake.on('upgrade', ({ rawHeaders }, serverSocket, serverHead) => {
    const headers = rawHeaders.map((part, index) => part + (index % 2 ? '\r\n' : ': ')).join('');
    socket.write(`HTTP/1.1 101 Switching Protocols\r\n${headers}\r\n`);
    socket.write(serverHead);
    serverSocket.write(head);
    pipeline(socket, serverSocket, socket, () => {
      socket.destroy();
      serverSocket.destroy();
    });
  });
  handshake.end();
}
