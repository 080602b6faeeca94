const DAY = 86400;

/** Sets a cookie for the whole site. Without `days`, it lasts until the browser closes. */
export const setCookie = (name: string, value: string | number | boolean, days?: number): void => {
  // Without `days` the age is NaN, which browsers ignore.
  document.cookie = `${encodeURIComponent(name)}=${encodeURIComponent(value)};path=/;max-age=${((days || NaN) * DAY).toFixed()}`;
};

export const getCookie = (name: string): string | null =>
  // Unlike decodeURIComponent, this does not throw on a stray % in another script's cookie.
  new URLSearchParams(document.cookie.replace(/[&+]/g, encodeURIComponent).replace(/; /g, '&')).get(
    name,
  );
