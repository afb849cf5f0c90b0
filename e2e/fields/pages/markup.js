/** Text that would show, close elements or run, were it taken for markup. */
export const markup = `<img src=x onerror="document.title='ran'"></label></select><u>&amp;`;
