import { HttpClient, json } from 'aurelia-fetch-client';
import { inject } from 'aurelia-framework';

export interface Note {
  id?: number;
  text: string;
}

@inject(HttpClient)
export class NotesApi {
  private http: HttpClient;

  constructor(http: HttpClient) {
    this.http = http;
  }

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
