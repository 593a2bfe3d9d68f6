import { stage } from './stage';

describe('the plugin', () => {
  it('tints an element', async () => {
    const { element } = await stage('<p tint="teal"></p>');
    expect(element.getAttribute('style')).toContain('teal');
  });

  it('shortens a text to its initials', async () => {
    const { element } = await stage("<p>${'hello world' | initials}</p>");
    expect(element.textContent).toBe('HW');
  });

  it('lets only the Enter key through', async () => {
    const keys: string[] = [];
    const { element } = await stage(
      '<input keydown.trigger="keys.push($event.key) & onEnter">',
      [],
      { keys },
    );
    for (const key of ['a', 'Enter']) element.dispatchEvent(new KeyboardEvent('keydown', { key }));
    expect(keys.join()).toBe('Enter');
  });
});
