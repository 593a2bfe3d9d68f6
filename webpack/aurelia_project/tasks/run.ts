import { command } from '../../tools/au/command.mjs';
import { serve } from '../../tools/webpack/serve.mjs';

export default command(serve);
