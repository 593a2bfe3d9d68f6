export class Home {
  name = 'World';

  get greeting(): string {
    return `Hello, ${this.name.trim() || 'stranger'}!`;
  }
}
