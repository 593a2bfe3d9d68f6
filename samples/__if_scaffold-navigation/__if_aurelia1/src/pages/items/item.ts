export class Item {
  id?: string;

  activate({ id }: { id?: string }): void {
    this.id = id;
  }
}
