export class App {
  name = 'World';
}
