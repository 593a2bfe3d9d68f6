import { IHttpClient, json } from '@aurelia/fetch-client';
import { newInstanceOf, resolve } from 'aurelia';

export interface Note {
  id?: number;
  text: string;
}

export class NotesApi {
  private http = resolve(newInstanceOf(IHttpClient)).configure((config) =>
    config
      .withBaseUrl(new URL('api/', document.baseURI).href)
      .withDefaults({ headers: { Accept: 'application/json' } })
      .withInterceptor({
        response(response) {
          if (!response.ok) throw new Error(`The server answered ${response.status}.`);
          return response;
        },
      }),
  );

  async list(): Promise<Note[]> {
    const response = await this.http.get('notes.json');
    return response.json();
  }

  /** Needs a server: static/api/ only stands in for the list. */
  async save(note: Note): Promise<Note> {
    const response = await this.http.post('notes', json(note));
    return response.json();
  }
}
