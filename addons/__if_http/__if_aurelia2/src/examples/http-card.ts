import { resolve } from 'aurelia';
import { NotesApi } from '../api/notes-api';
import type { Note } from '../api/notes-api';

export class HttpCard {
  notes: Note[] = [];
  problem = '';
  private api = resolve(NotesApi);

  async load(): Promise<void> {
    this.problem = '';
    try {
      this.notes = await this.api.list();
    } catch (error) {
      this.problem = String(error);
    }
  }
}
