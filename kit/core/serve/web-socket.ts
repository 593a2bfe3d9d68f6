// The little of RFC 6455 that a server needs which only sends text.
import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';

const closeFrame = [0x88, 0];

/** Completes the handshake, and says whether there was one. */
export function acceptSocket({ headers }: IncomingMessage, socket: Duplex): boolean {
  socket.on('error', () => socket.destroy());
  const key = headers['sec-websocket-key'];
  if (!key) {
    socket.end('HTTP/1.1 400 Bad Request\r\nconnection: close\r\n\r\n');
    return false;
  }
  const accept = createHash('sha1')
    .update(`${key}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
    .digest('base64');
  socket.write(
    `HTTP/1.1 101 Switching Protocols\r\nconnection: upgrade\r\nupgrade: websocket\r\nsec-websocket-accept: ${accept}\r\n\r\n`,
  );
  socket.on('data', ([first]: Buffer) => {
    if (first === closeFrame[0] && socket.writable) socket.end(Buffer.from(closeFrame));
  });
  socket.on('end', () => socket.destroy());
  return true;
}

export function textFrame(text: string): Buffer {
  const payload = Buffer.from(text);
  const { length } = payload;
  const [mark, bytes] = length < 126 ? [length, 0] : length < 0x1_0000 ? [126, 2] : [127, 8];
  const size = Buffer.alloc(8);
  size.writeBigUInt64BE(BigInt(length));
  return Buffer.concat([Buffer.from([0x81, mark]), size.subarray(8 - bytes), payload]);
}
