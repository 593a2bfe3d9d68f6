import { bindable } from '{{frameworkPackage}}';

export class HelloWorld {
  @bindable name = 'World';
}
