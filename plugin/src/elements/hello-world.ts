import { bindable } from 'aurelia-framework';

export class HelloWorld {
  @bindable name = 'World';
}
