export class ListCard {
  rows = Array.from({ length: 100_000 }, (_, index) => `Row ${index + 1}`);
}
