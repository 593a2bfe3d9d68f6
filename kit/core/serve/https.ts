// The files of the `https` setting. Only a dev server reads them, so a build or a test needs none.
import { X509Certificate, createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext } from 'node:tls';
import { settingsFile } from '../project/load-settings.ts';
import { plainError, reasonOf } from '../project/problems.ts';
import type { Project } from '../project/project.ts';

export interface Credentials {
  key: Buffer;
  cert: Buffer;
}

/** Nothing, if the server is to speak plain HTTP. */
export function credentialsOf(project: Project): Credentials | undefined {
  const { https } = project.settings;
  if (!https || process.env.AURELIA_KIT_HTTPS === 'off') return undefined;
  const refusal = (problem: string): Error => plainError(`${settingsFile}: ${problem}`);

  const read = <Parsed>(name: 'key' | 'cert', kind: string, parse: (pem: Buffer) => Parsed) => {
    const named = `https.${name} names "${https[name]}", which`;
    let pem: Buffer;
    try {
      pem = readFileSync(project.path(https[name]));
    } catch (error) {
      const { code } = Object(error);
      throw refusal(
        code === 'ENOENT'
          ? `${named} does not exist. Make it, as with mkcert, or set AURELIA_KIT_HTTPS=off to serve plain HTTP.`
          : `${named} cannot be read (${code}). Name a file that you may read.`,
      );
    }
    try {
      return { pem, parsed: parse(pem) };
    } catch {
      throw refusal(`${named} is not ${kind}. Name a file that is.`);
    }
  };
  const key = read('key', 'a private key in PEM form with no passphrase', createPrivateKey);
  const cert = read('cert', 'a certificate in PEM form', (pem) => new X509Certificate(String(pem)));
  if (!cert.parsed.checkPrivateKey(key.parsed))
    throw refusal(
      `https.key "${https.key}" is not the key of https.cert "${https.cert}". Name two files that were made together.`,
    );
  const credentials = { key: key.pem, cert: cert.pem };
  try {
    createSecureContext(credentials);
  } catch (error) {
    throw refusal(`Node refuses the files of https (${reasonOf(error)}). Make a new pair.`);
  }
  return credentials;
}
