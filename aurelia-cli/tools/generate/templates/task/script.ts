import { command } from '../../tools/au/command.mjs';

async function runPascalName(): Promise<void> {
  console.log('kebab-name has run.');
}

export default command(runPascalName);
