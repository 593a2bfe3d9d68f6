/** Importing a stylesheet adds it to the page. */
declare module '*.css';
