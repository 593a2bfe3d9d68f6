export class TailwindCard {
  isLoud = false;
}
