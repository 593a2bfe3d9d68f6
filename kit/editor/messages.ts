// JSON-RPC's framing on a stream, as language servers have it.

/** A parser may quote half of an emoji, at which TypeScript would hang up for good. */
function wellFormed(_key: string, value: unknown): unknown {
  return typeof value === 'string' ? value.replace(/\p{Surrogate}/gu, '\uFFFD') : value;
}

export function frame(message: object): string {
  const body = JSON.stringify({ jsonrpc: '2.0', ...message }, wellFormed);
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export async function* messagesOf<Message>(stream: AsyncIterable<Buffer>): AsyncGenerator<Message> {
  let unread = Buffer.alloc(0);
  for await (const chunk of stream) {
    unread = Buffer.concat([unread, chunk]);
    for (let gap: number; (gap = unread.indexOf('\r\n\r\n')) >= 0;) {
      const [, length] = /content-length: *(\d+)/i.exec(unread.toString('latin1', 0, gap))!;
      const end = gap + 4 + Number(length);
      if (unread.length < end) break;
      yield JSON.parse(unread.toString('utf8', gap + 4, end));
      unread = unread.subarray(end);
    }
  }
}
