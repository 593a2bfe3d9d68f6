import { generator } from '../../tools/au/generator.mjs';

export default generator('attribute');
