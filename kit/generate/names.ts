export interface Names {
  kebab: string;
  pascal: string;
  camel: string;
}

/** Reads user-card, UserCard and "User Card" alike. */
export function parseName(typed: string): Names {
  if (!/^[a-z][\w -]*$/i.test(typed.trim())) {
    throw new Error(
      `"${typed}" cannot be a name. Start with a letter, and use letters, digits and dashes, as in user-card.`,
    );
  }
  const words = typed
    .replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2 ')
    .toLowerCase()
    .split(/[ _-]+/)
    .filter(Boolean);
  const pascal = words.map((word) => word[0].toUpperCase() + word.slice(1)).join('');
  return { kebab: words.join('-'), pascal, camel: pascal[0].toLowerCase() + pascal.slice(1) };
}
