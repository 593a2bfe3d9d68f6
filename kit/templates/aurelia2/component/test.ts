import { PascalName } from '../../module-path';
import { stage } from './stage';

describe('PascalName', () => {
  it('shows its message', async () => {
    const { element } = await stage('<kebab-name></kebab-name>', [PascalName]);
    expect(element.textContent).toContain('PascalName works');
  });
});
