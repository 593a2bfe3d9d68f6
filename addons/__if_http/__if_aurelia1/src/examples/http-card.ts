import { inject } from 'aurelia-framework';
import { NotesApi } from '../api/notes-api';
import type { Note } from '../api/notes-api';

@inject(NotesApi)
export class HttpCard {
  notes: Note[] = [];
  problem = '';
  private api: NotesApi;

  constructor(api: NotesApi) {
    this.api = api;
  }

  async load(): Promise<void> {
    this.problem = '';
    try {
      this.notes = await this.api.list();
    } catch (error) {
      this.problem = String(error);
    }
  }
}
