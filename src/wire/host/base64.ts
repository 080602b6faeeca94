export const toBase64 = (bytes: Uint8Array) => {
  let binary = '';
  // A call takes only so many arguments.
  for (let start = 0; start < bytes.length; start += 8192) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
  }
  return btoa(binary);
};

export const textToBase64 = (text: string) => toBase64(new TextEncoder().encode(text));

/** Undefined for what is not base64. */
export const base64ToText = (encoded: unknown) => {
  try {
    const bytes = Uint8Array.from(atob(encoded as string), (each) => each.charCodeAt(0));
    return new TextDecoder().decode(bytes);
  } catch {
    return undefined;
  }
};
