// Kinds of input that people have reported in Aurelia's, Vite's and webpack's trackers.
export const reportedCases = {};
