/**
 * A page that is opened from file:// can fetch nothing, but it can run a classic script.
 * `read` gives what the script leaves behind.
 */
export function loadScript<Value>(url: string, read: () => Value | undefined): Promise<Value> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    const settle = (): void => {
      const value = read();
      if (value === undefined) {
        reject(new Error(`${url} could not be loaded`));
      } else {
        resolve(value);
      }
    };

    script.addEventListener("load", settle);
    script.addEventListener("error", settle);
    script.src = url;
    document.head.append(script);
  });
}
