import { command } from 'aurelia-kit/gulp';

async function runPascalName(): Promise<void> {
  console.log('kebab-name has run.');
}

export default command(runPascalName);
