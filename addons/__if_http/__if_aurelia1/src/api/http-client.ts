import { HttpClient } from 'aurelia-fetch-client';

export function createHttpClient(): HttpClient {
  return new HttpClient().configure((config) =>
    config
      .withBaseUrl(new URL('api/', document.baseURI).href)
      .withDefaults({ headers: { Accept: 'application/json' } })
      .withInterceptor({
        response(response) {
          if (!response.ok) throw new Error(`The server answered ${response.status}.`);
          return response;
        },
      }),
  );
}
