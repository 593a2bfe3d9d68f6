export class PascalName {
  message = 'PascalName works';
}
