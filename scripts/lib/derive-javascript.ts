import { format, resolveConfig } from 'prettier';
import blankTypes from 'ts-blank-space';

// A doc comment on a type has nothing left to describe once the type is gone.
const typeComment = /^\/\*\*(?:(?!\*\/)[^])*\*\/\n(?=(?:export )?(?:interface|type) )/gm;

/** The JavaScript that a person would have written: types gone, comments and layout kept. */
export async function deriveJavaScript(source: string, file: string): Promise<string> {
  const original = source.replace(typeComment, '');
  const originalLines = original.split('\n');
  const blanked = blankTypes(original, (node) => {
    throw new Error(
      `${file}: "${original.slice(node.pos, node.end).trim()}" has no JavaScript form.`,
    );
  });
  const code = blanked
    .split('\n')
    .filter((line, index) => /[^\s;]/.test(line) || line === originalLines[index])
    .join('\n');
  return format(code, { ...(await resolveConfig(file)), parser: 'babel' });
}
