export class AnimationCard {
  score = 0;
}
