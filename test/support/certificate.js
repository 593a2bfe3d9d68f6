import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from '../../scripts/lib/repository.ts';

const { generate } = createRequire(join(root, 'toolchain/package.json'))('selfsigned');

/** A new key, and a certificate for localhost and for a name that no dev server admits. */
export async function makeCertificate() {
  const altNames = ['localhost', 'other.test'].map((value) => ({ type: 2, value }));
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'localhost' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }],
  });
  return { key, cert };
}
