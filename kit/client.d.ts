// What an app's scripts can import besides scripts. Name "aurelia-kit/client" under `types` in tsconfig.json.

/** Importing a stylesheet adds it to the page. With CSS Modules, it also gives the classes' names. */
declare module '*.css' {
  const names: Record<string, string>;
  export default names;
}

/** Importing a picture, a font or other media publishes it, and gives its address. */
declare module '*?url' {
  const address: string;
  export default address;
}

/** A view's markup, or any file's contents. */
declare module '*?raw' {
  const text: string;
  export default text;
}

declare module '*.html' {
  export { default } from '*?raw';
}
declare module '*.scss' {
  export { default } from '*.css';
}
declare module '*.sass' {
  export { default } from '*.css';
}
declare module '*.less' {
  export { default } from '*.css';
}
declare module '*.styl' {
  export { default } from '*.css';
}
declare module '*.apng' {
  export { default } from '*?url';
}
declare module '*.avif' {
  export { default } from '*?url';
}
declare module '*.bmp' {
  export { default } from '*?url';
}
declare module '*.cur' {
  export { default } from '*?url';
}
declare module '*.gif' {
  export { default } from '*?url';
}
declare module '*.ico' {
  export { default } from '*?url';
}
declare module '*.jpeg' {
  export { default } from '*?url';
}
declare module '*.jpg' {
  export { default } from '*?url';
}
declare module '*.png' {
  export { default } from '*?url';
}
declare module '*.svg' {
  export { default } from '*?url';
}
declare module '*.webp' {
  export { default } from '*?url';
}
declare module '*.eot' {
  export { default } from '*?url';
}
declare module '*.otf' {
  export { default } from '*?url';
}
declare module '*.ttf' {
  export { default } from '*?url';
}
declare module '*.woff' {
  export { default } from '*?url';
}
declare module '*.woff2' {
  export { default } from '*?url';
}
declare module '*.aac' {
  export { default } from '*?url';
}
declare module '*.flac' {
  export { default } from '*?url';
}
declare module '*.m4a' {
  export { default } from '*?url';
}
declare module '*.mov' {
  export { default } from '*?url';
}
declare module '*.mp3' {
  export { default } from '*?url';
}
declare module '*.mp4' {
  export { default } from '*?url';
}
declare module '*.ogg' {
  export { default } from '*?url';
}
declare module '*.opus' {
  export { default } from '*?url';
}
declare module '*.wav' {
  export { default } from '*?url';
}
declare module '*.webm' {
  export { default } from '*?url';
}
declare module '*.vtt' {
  export { default } from '*?url';
}
declare module '*.pdf' {
  export { default } from '*?url';
}
declare module '*.txt' {
  export { default } from '*?url';
}
declare module '*.webmanifest' {
  export { default } from '*?url';
}

declare module '*?worker' {
  const Bundled: new (options?: WorkerOptions) => Worker;
  export default Bundled;
}
declare module '*?worker&url' {
  export { default } from '*?url';
}
