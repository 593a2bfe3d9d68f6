import { PLATFORM } from 'aurelia-framework';
import { settle, stage } from './stage';

describe('AnimationCard', () => {
  it('animates the score when it changes, and not before', async () => {
    const { element, viewModel } = await stage('<animation-card></animation-card>', [
      PLATFORM.moduleName('examples/animation-card'),
    ]);
    const animated: Element[] = [];
    document.addEventListener(
      'animation:animate:begin',
      (event) => animated.push((event as CustomEvent).detail),
      { once: true },
    );
    await settle();
    expect(animated.length).toBe(0);

    viewModel.score = 10;
    await settle();
    expect(animated[0] === element.querySelector('output')).toBe(true);
  });
});
