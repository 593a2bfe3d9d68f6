// The places where a view, a script or the page names a file.
export const fileCases = {};
