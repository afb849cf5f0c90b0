/** A result's issues as "path code". */
export const codesOf = (result) => result.errors.map(({ path, code }) => `${path.join(".")} ${code}`);
