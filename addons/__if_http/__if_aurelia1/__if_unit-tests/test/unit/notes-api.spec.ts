import { createHttpClient } from '../../src/api/http-client';
import { NotesApi } from '../../src/api/notes-api';

describe('NotesApi', () => {
  const api = new NotesApi(createHttpClient());
  const realFetch = globalThis.fetch;
  let sent: Request;

  function answerWith(status: number, body: object): void {
    globalThis.fetch = async (request) => {
      sent = request as Request;
      return new Response(JSON.stringify(body), { status });
    };
  }

  afterEach(() => {
    globalThis.fetch = realFetch;
  });

  it('saves a note as JSON', async () => {
    answerWith(201, { id: 3, text: 'Rest' });
    const saved = await api.save({ text: 'Rest' });
    expect(saved.id).toBe(3);
    expect(`${sent.method} ${new URL(sent.url).pathname}`).toBe('POST /api/notes');
    expect(sent.headers.get('content-type')).toBe('application/json');
    expect(await sent.text()).toBe('{"text":"Rest"}');
  });

  it('fails on an error status', async () => {
    answerWith(500, {});
    const outcome = await api.list().catch(String);
    expect(outcome).toBe('Error: The server answered 500.');
  });
});
