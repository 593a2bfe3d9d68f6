/** `${'Hello World' | initials}` shows HW. */
export class InitialsValueConverter {
  toView(text?: string | null): string {
    return (text?.match(/(?<!\S)\S/gu) ?? []).join('').toUpperCase();
  }
}
