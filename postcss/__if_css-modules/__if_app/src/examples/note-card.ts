export class NoteCard {
  highlighted = false;
}
