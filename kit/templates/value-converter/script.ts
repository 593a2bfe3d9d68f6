import { valueConverter } from 'aurelia-framework';

@valueConverter('camelName')
export class PascalNameValueConverter {
  toView(value: unknown): string {
    return String(value ?? '');
  }
}
