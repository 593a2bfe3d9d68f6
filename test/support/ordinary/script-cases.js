// Scripts that wait, or whose names and paths a bundler could lose.
export const scriptCases = {};
