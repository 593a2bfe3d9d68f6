export class NotFound {
  path = '';

  activate({ path }: { path: string }): void {
    this.path = path;
  }
}
