import i18next from 'i18next';

/** Keeps a component's translations with the component. Its view reads them as `t="namespace:key"`. */
export function translations(namespace: string, byLocale: Record<string, object>): ClassDecorator {
  const add = (): void => {
    for (const [locale, texts] of Object.entries(byLocale))
      i18next.addResourceBundle(locale, namespace, texts);
  };
  return () => {
    if (i18next.isInitialized) add();
    // Setting i18next up empties it, and may happen after the component has loaded.
    i18next.on('initialized', add);
  };
}
