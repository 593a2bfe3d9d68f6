// How webpack names the kit's own modules.
import { runtimeFile } from '../core/project/kit.ts';

/** webpack wants a file behind each module. */
export const placeholder = runtimeFile('placeholder');
export const requestFor = (specifier: string): string => `${placeholder}?${specifier}`;
